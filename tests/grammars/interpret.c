#include "support/step.h"

TestSuite(interpret, .init = guard_begin, .fini = guard_end);

static const Step INTERPRET = {"interpret", interpret};

Test(interpret, replaces_each_module_once) {
    expect_modules(after_step(INTERPRET, "FL(2)X", "L(s) -> {f(s)+f(s)}; F -> F(generation)L(1)"),
                   "F(5)L(1){f(2)+f(2)}X");
}

Test(interpret, keeps_births_and_cuts_nothing) {
    const Word *out = after_step(INTERPRET, "A@2B@3", "A -> FG");
    suspect(modules_are(out, "F@5G@5B@3"), "Drawing makes things younger. What a rule draws is as "
                                           "old as the module that it stands for.");
    expect_modules(out, "F@2G@2B@3");
    out = after_step(INTERPRET, "[%A]", "A -> F");
    suspect(true, "Cutting too early. A % takes effect at the next derivation, not when drawing.");
    expect_modules(out, "[%F]");
}

Test(interpret, reports_trouble) {
    expect_trouble_reported(INTERPRET);
}
