#include "support/step.h"

TestSuite(derive_step, .init = guard_begin, .fini = guard_end);

static const Step DERIVE = {"derive_step", derive_step};

Test(derive_step, rewrites_all_modules_at_once) {
    expect_modules(after_step(DERIVE, "A(1)+(30)B", "A(x) -> B(x*2)A(x+1); B -> A"),
                   "B(2)A(2)+(30)A");
    const Word *out = after_step(DERIVE, "BAAA", "B < A -> B; B -> A");
    expect_modules(out, "ABAA");
    /* Seed 0 gives 0.88, 0.43, 0.03 and 0.97. */
    expect_modules(after_step(DERIVE, "AAAA", "A -> X : 1; A -> Y : 1"), "YXXY");
    expect_modules(after_step(DERIVE, "CAA", "C < A -> C"), "CCA");
}

Test(derive_step, knows_the_generation) {
    const Word *out = after_step(DERIVE, "A", "A -> F(generation)");
    expect_modules(out, "F(5)");
    out = after_step(DERIVE, "X@1F@2A@3", "F -> FG; A -> B");
    expect_modules(out, "X@1F@2G@5B@5");
    expect_modules(after_step(DERIVE, "A(1)", "A(x) : generation > 4 -> A(x+generation)"), "A(6)");
    expect_modules(after_step(DERIVE, "B@4C@1", "B -> AB"), "A@5B@4C@1");
}

Test(derive_step, cuts_branches) {
    const Word *out = after_step(DERIVE, "A[B%C]D", "C -> CC");
    expect_modules(out, "A[B]D");
    out = after_step(DERIVE, "A[%B[C]D]E", "Z -> Z");
    expect_modules(out, "A[]E");
    expect_modules(after_step(DERIVE, "A%B[C]D", "Z -> Z"), "A");
    expect_modules(after_step(DERIVE, "[AB]", "A -> %"), "[%B]");
    expect_modules(after_step(DERIVE, "[%[A]B]C[%]", "Z -> Z"), "[]C[]");
    expect_modules(after_step(DERIVE, "A%", "Z -> Z"), "A");
}

Test(derive_step, reports_trouble) {
    expect_trouble_reported(DERIVE);
}
