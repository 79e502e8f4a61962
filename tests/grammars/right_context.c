#include "support/context.h"

TestSuite(right_context, .init = guard_begin, .fini = guard_end);

Test(right_context, looks_at_the_neighbours) {
    expect_context(false, "SA", "S > A", "", true);
    expect_context(false, "SBA", "S > A", "", false);
    expect_context(false, "SABC", "S > AB", "", true);
    expect_context(false, "SA", "S > AB", "", false);
    expect_context(false, "S", "S", "", true);
    expect_context(false, "SBCA", "S > A", "", false);
    expect_context(false, "SBA", "S > AB", "", false);
    expect_context(false, "SAB", "S", "", true);
    expect_context(false, "S", "S > A", "", false);
}

Test(right_context, stays_on_its_own_axis) {
    expect_context(false, "S[B]A", "S > A", "", true);
    expect_context(false, "S[B]A", "S > B", "", false);
    expect_context(false, "[S]A", "S > A", "", false);
    expect_context(false, "S[B[C]D][E]A", "S > A", "", true);
    expect_context(false, "S[A]", "S > A", "", false);
    expect_context(false, "[SB]A", "S > BA", "", false);
    expect_context(false, "S[[C]B]A", "S > B", "", false);
    expect_context(false, "S[[C]B]A", "S > A", "", true);
    expect_context(false, "S[]A", "S > A", "", true);
}

Test(right_context, enters_branches_that_the_pattern_names) {
    expect_context(false, "S[A]B", "S > [A]B", "", true);
    expect_context(false, "S[AC]B", "S > [A]B", "", true);
    expect_context(false, "SAB", "S > [A]B", "", false);
    expect_context(false, "S[C][A]", "S > [A]", "", false);
    expect_context(false, "ABC[DE][SG[HI[JK]L]MNO]", "S > G[H]M", "", true);
    expect_context(false, "S[A[C]D]B", "S > [A]B", "", true);
    expect_context(false, "S[A]", "S > [A]B", "", false);
}

Test(right_context, skips_ignored_symbols_and_binds) {
    expect_context(false, "S+[B]-A", "S > A", "+-", true);
    expect_context(false, "S+", "S > A", "+", false);
    expect_context(false, "SA(1)", "S > A", "", false);
    Bindings bindings = expect_context(false, "S+[+A(1,2)C]B(3)", "S > [A(x,y)]B(z)", "+", true);
    expect_text("x, y and z:",
                show("%g %g %g", bindings.value[1], bindings.value[2], bindings.value[3]).text,
                "1 2 3");
    expect_context(false, "S+A", "S > A", "+", true);
    expect_context(false, "SA", "S > A(x)", "", false);
}
