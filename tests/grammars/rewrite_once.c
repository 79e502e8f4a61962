#include "lab/grammars/grammars.h"
#include "tests/harness/check.h"

TestSuite(rewrite_once, .init = guard_begin, .fini = guard_end);

static char *rewrite(const char *word, char symbol, const char *successor, size_t occurrence) {
    calling("rewrite_once(\"%s\", '%c', \"%s\", %zu)", word, symbol, successor, occurrence);
    char *actual = rewrite_once(word, symbol, successor, occurrence);
    expect_new_string(actual);
    return actual;
}

Test(rewrite_once, rewrites_one_place_only) {
    char *actual = rewrite("ABA", 'A', "xy", 0);
    suspect(strcmp(actual, "xyBxy") == 0,
            "Rewriting in parallel. Here only one occurrence changes.");
    suspect(strcmp(actual, "xyABA") == 0,
            "The symbol is still there. The successor takes its place.");
    expect_word(actual, "xyBA");
}

Test(rewrite_once, counts_occurrences_from_zero) {
    char *actual = rewrite("BABABA", 'A', "x", 1);
    suspect(strcmp(actual, "BxBABA") == 0, "Counting the wrong thing. Count only this symbol, and "
                                           "from 0: occurrence 1 is its second.");
    expect_word(actual, "BABxBA");
    expect_word(rewrite("BABABA", 'A', "", 2), "BABAB");
}

Test(rewrite_once, copies_the_word_when_there_is_no_such_place) {
    expect_word(rewrite("AB", 'A', "x", 1), "AB");
    expect_word(rewrite("", 'A', "x", 0), "");
}
