#include "support/step.h"

TestSuite(interpret, .init = guard_begin, .fini = guard_end);

static const Step INTERPRET = {"interpret", interpret};

Test(interpret, replaces_each_module_once) {
    expect_modules(after_step(INTERPRET, "FL(2)X", "L(s) -> {f(s)+f(s)}; F -> F(generation)L(1)"),
                   "F(5)L(1){f(2)+f(2)}X");
}

Test(interpret, keeps_births_and_cuts_nothing) {
    const Word *out = after_step(INTERPRET, "A@2B@3", "A -> FG");
    expect_modules(out, "F@2G@2B@3");
    out = after_step(INTERPRET, "[%A]", "A -> F");
    expect_modules(out, "[%F]");
    expect_modules(after_step(INTERPRET, "B@1", "B -> BL"), "B@1L@1");
    expect_modules(after_step(INTERPRET, "A@2B@3", "B -> FG"), "A@2F@3G@3");
    expect_modules(after_step(INTERPRET, "A%B", "B -> G"), "A%G");
}

Test(interpret, reports_trouble) {
    expect_trouble_reported(INTERPRET);
}
