#include "support/context.h"

TestSuite(right_context, .init = guard_begin, .fini = guard_end);

Test(right_context, looks_at_the_neighbours) {
    expect_context(false, "SA", "S > A", "", true, NULL);
    expect_context(false, "SBA", "S > A", "", false,
                   "The search goes too far. The nearest module must fit.");
    expect_context(false, "SABC", "S > AB", "", true, NULL);
    expect_context(false, "SA", "S > AB", "", false, NULL);
    expect_context(false, "S", "S", "", true, "An empty context does not fit. It always should.");
}

Test(right_context, stays_on_its_own_axis) {
    static const char over[] =
        "A side branch is taken for a neighbour. From a [, step over all of its branch.";
    expect_context(false, "S[B]A", "S > A", "", true, over);
    expect_context(false, "S[B]A", "S > B", "", false, over);
    expect_context(false, "[S]A", "S > A", "", false,
                   "The way goes on past ]. The tip of a branch has no right neighbour.");
    expect_context(
        false, "S[B[C]D][E]A", "S > A", "", true,
        "Nested branches. The first ] that you meet may not be the one that you need: count them.");
    expect_context(false, "S[A]", "S > A", "", false, over);
}

Test(right_context, enters_branches_that_the_pattern_names) {
    expect_context(false, "S[A]B", "S > [A]B", "", true, NULL);
    expect_context(false, "S[AC]B", "S > [A]B", "", true,
                   "The rest of the branch is in the way. A ] in the pattern skips to the end of "
                   "that branch.");
    expect_context(false, "SAB", "S > [A]B", "", false, NULL);
    expect_context(false, "S[C][A]", "S > [A]", "", false, NULL);
    expect_context(false, "ABC[DE][SG[HI[JK]L]MNO]", "S > G[H]M", "", true, NULL);
}

Test(right_context, skips_ignored_symbols_and_binds) {
    expect_context(false, "S+[B]-A", "S > A", "+-", true,
                   "Ignored symbols are not skipped. They may stand before and after a branch.");
    expect_context(false, "S+", "S > A", "+", false, NULL);
    expect_context(false, "SA(1)", "S > A", "", false,
                   "Parameters are not counted. bind_module does that for you.");
    Bindings bindings =
        expect_context(false, "S+[+A(1,2)C]B(3)", "S > [A(x,y)]B(z)", "+", true, NULL);
    expect_text("x, y and z:",
                show("%g %g %g", bindings.value[1], bindings.value[2], bindings.value[3]).text,
                "1 2 3");
}
