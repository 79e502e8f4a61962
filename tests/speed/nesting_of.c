#include "support/tuned.h"

TestSuite(nesting_of, .init = guard_begin, .fini = guard_end);

static void expect_nesting(const char *word, const char *expected, const char *mistake) {
    static const Nesting of[256] = {['['] = {1, 0, 1, false, 0},
                                    [']'] = {-1, -1, 0, false, 0},
                                    ['F'] = {0, 0, 0, true, 0},
                                    ['A'] = {2, -1, 5, true, 3}};
    calling("nesting_of(\"%s\", of)%s", word,
            strchr(word, 'A')
                ? "\nwhere A has change 2, lowest -1, highest 5 and a deepest line at 3"
                : "");
    Nesting n = nesting_of(word, of);
    suspect(true, mistake);
    expect_text(NULL,
                show("change %ld, lowest %ld, highest %ld, draws %d, deepest_line %ld",
                     (long)n.change, (long)n.lowest, (long)n.highest, n.draws, (long)n.deepest_line)
                    .text,
                expected);
}

Test(nesting_of, follows_plain_brackets) {
    expect_nesting("[F]", "change 0, lowest 0, highest 1, draws 1, deepest_line 1", NULL);
    expect_nesting("][[", "change 1, lowest -1, highest 1, draws 0, deepest_line 0",
                   "A dip is missed. The count can go below 0 and come back.");
    expect_nesting("", "change 0, lowest 0, highest 0, draws 0, deepest_line 0", NULL);
}

Test(nesting_of, knows_where_lines_are) {
    expect_nesting("F[[X]]", "change 0, lowest 0, highest 2, draws 1, deepest_line 0",
                   "A line where there is none. Only parts that draw have a deepest line.");
    expect_nesting("]F", "change -1, lowest -1, highest 0, draws 1, deepest_line -1",
                   "The first line is not taken. It may lie below 0.");
}

Test(nesting_of, builds_on_whole_expansions) {
    expect_nesting("AA", "change 4, lowest -1, highest 7, draws 1, deepest_line 5",
                   "A part is not shifted. Its numbers count from the change before it.");
}
