#include "lab/grammars/grammars.h"
#include "tests/harness/check.h"

#include "tests/harness/check_limits.h"

TestSuite(rewrite_once, .init = guard_begin, .fini = guard_end);

static char *rewrite(const char *word, char symbol, const char *successor, size_t occurrence) {
    calling("rewrite_once(\"%s\", '%c', \"%s\", %zu)", word, symbol, successor, occurrence);
    return rewrite_once(word, symbol, successor, occurrence);
}

Test(rewrite_once, rewrites_one_place_only) {
    expect_word(rewrite("ABA", 'A', "xy", 0), "xyBA");
    expect_word(rewrite("FF+F", 'F', "G", 0), "GF+F");
    expect_word(rewrite("AA", 'A', "", 0), "A");
}

Test(rewrite_once, counts_occurrences_from_zero) {
    expect_word(rewrite("BABABA", 'A', "x", 1), "BABxBA");
    expect_word(rewrite("BABABA", 'A', "", 2), "BABAB");
    expect_word(rewrite("AAB", 'A', "xyz", 1), "AxyzB");
}

Test(rewrite_once, copies_the_word_when_there_is_no_such_place) {
    expect_word(rewrite("AB", 'A', "x", 1), "AB");
    expect_word(rewrite("", 'A', "x", 0), "");
}

static size_t attempt(void) {
    refuse_memory_soon();
    char *word = rewrite_once("ABA", 'A', "xy", 1);
    allow_memory();
    size_t made = word ? strlen(word) : OUT_OF_MEMORY;
    free(word);
    return made;
}

Test(rewrite_once, copes_when_memory_runs_out) {
    expect_coping_without_memory("rewrite_once(\"ABA\", 'A', \"xy\", 1)", attempt, 4);
}
