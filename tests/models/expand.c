#include "support/cases.h"

TestSuite(expand, .init = guard_begin, .fini = guard_end);

#define COUNTDOWN "A(n) : n > 0 -> FA(n - 1)"

static Word *expanded(const char *text, const char *grammar, unsigned depth, Rewriter *rewriter,
                      size_t limit, Status expected) {
    Word *word = modules(text);
    word->limit = limit;
    calling("rewrite_to_depth(%s, {%s}, %u, rewriter)\nwith a budget of %zu, and word->limit = %zu",
            text, grammar, depth, rewriter->budget, limit);
    expect_status(rewrite_to_depth(word, rules(grammar), depth, rewriter), expected);
    expect_count("word->limit:", word->limit, limit);
    return word;
}

Test(expand, goes_as_deep_as_it_is_told) {
    expect_modules_as(expanded("A(9)", COUNTDOWN, 1, new_rewriter(), 0, STATUS_OK), "FA(8)");
    expect_modules_as(expanded("A(9)", COUNTDOWN, 3, new_rewriter(), 0, STATUS_OK), "FFFA(6)");
    expect_modules_as(expanded("A(9)", COUNTDOWN, 0, new_rewriter(), 0, STATUS_OK), "A(9)");
    expect_modules_as(expanded("%@1A(1)@2", COUNTDOWN, 3, new_rewriter(), 0, STATUS_OK),
                      "%@1F@2A(0)@2");
}

Test(expand, stops_when_no_rule_applies) {
    Rewriter *rewriter = new_rewriter();
    expect_modules_as(expanded("A(2)", COUNTDOWN, 50, rewriter, 0, STATUS_OK), "FFA(0)");
    expect_count("The budget that is left:", rewriter->budget, 994);
}

Test(expand, keeps_to_its_budget) {
    for (size_t budget = 5; budget <= 6; budget++) {
        Rewriter *rewriter = new_rewriter();
        rewriter->budget = budget;
        expanded("A(9)", COUNTDOWN, 3, rewriter, 0, budget == 6 ? STATUS_OK : STATUS_OVERFLOW);
    }
}

Test(expand, reports_trouble) {
    expect_modules_as(expanded("A(9)", COUNTDOWN, 9, new_rewriter(), 3, STATUS_NO_MEMORY), "FFF");
    expanded("A(1)", "A(x) -> A(1 / x - 1)", 9, new_rewriter(), 0, STATUS_NOT_FINITE);
}
