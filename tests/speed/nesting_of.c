#include "support/systems.h"

TestSuite(nesting_of, .init = guard_begin, .fini = guard_end);

static void expect_nesting(const char *word, const char *expected) {
    static const Nesting of[256] = {['['] = {1, 0, 1, false, 0},
                                    [']'] = {-1, -1, 0, false, 0},
                                    ['F'] = {0, 0, 0, true, 0},
                                    ['A'] = {2, -1, 5, true, 3}};
    calling("nesting_of(\"%s\", of)%s", word,
            strchr(word, 'A')
                ? "\nwhere A has change 2, lowest -1, highest 5 and a deepest line at 3"
                : "");
    Nesting n = nesting_of(word, of);
    expect_text(NULL,
                show("change %ld, lowest %ld, highest %ld, draws %d, deepest_line %ld",
                     (long)n.change, (long)n.lowest, (long)n.highest, n.draws, (long)n.deepest_line)
                    .text,
                expected);
}

Test(nesting_of, follows_plain_brackets) {
    expect_nesting("[F]", "change 0, lowest 0, highest 1, draws 1, deepest_line 1");
    expect_nesting("][[", "change 1, lowest -1, highest 1, draws 0, deepest_line 0");
    expect_nesting("", "change 0, lowest 0, highest 0, draws 0, deepest_line 0");
    expect_nesting("]][[", "change 0, lowest -2, highest 0, draws 0, deepest_line 0");
    expect_nesting("[[]", "change 1, lowest 0, highest 2, draws 0, deepest_line 0");
}

Test(nesting_of, knows_where_lines_are) {
    expect_nesting("F[[X]]", "change 0, lowest 0, highest 2, draws 1, deepest_line 0");
    expect_nesting("]F", "change -1, lowest -1, highest 0, draws 1, deepest_line -1");
    expect_nesting("F[X]", "change 0, lowest 0, highest 1, draws 1, deepest_line 0");
    expect_nesting("]]F[", "change -1, lowest -2, highest 0, draws 1, deepest_line -2");
    expect_nesting("[F]F", "change 0, lowest 0, highest 1, draws 1, deepest_line 1");
    expect_nesting("F[[F]", "change 1, lowest 0, highest 2, draws 1, deepest_line 2");
}

Test(nesting_of, builds_on_whole_expansions) {
    expect_nesting("AA", "change 4, lowest -1, highest 7, draws 1, deepest_line 5");
    expect_nesting("[A", "change 3, lowest 0, highest 6, draws 1, deepest_line 4");
    expect_nesting("]A", "change 1, lowest -2, highest 4, draws 1, deepest_line 2");
    expect_nesting("[[[[F]A", "change 5, lowest 0, highest 8, draws 1, deepest_line 6");
}
