#include "support/context.h"

TestSuite(left_context, .init = guard_begin, .fini = guard_end);

Test(left_context, looks_at_the_neighbours) {
    expect_context(true, "AS", "A < S", "", true, NULL);
    expect_context(true, "ABS", "A < S", "", false,
                   "The search goes too far. The nearest module must fit.");
    expect_context(true, "ABS", "AB < S", "", true,
                   "The context is read backwards. Its last pattern is the nearest.");
    expect_context(true, "BS", "AB < S", "", false, NULL);
    expect_context(true, "S", "A < S", "", false, NULL);
    expect_context(true, "S", "S", "", true, "An empty context does not fit. It always should.");
}

Test(left_context, follows_the_tree) {
    static const char over[] =
        "A side branch is taken for a neighbour. From a ], step over all of its branch.";
    expect_context(true, "A[S]", "A < S", "", true,
                   "The way stops at [. A branch's first module follows what stands before the [.");
    expect_context(true, "A[B]S", "A < S", "", true, over);
    expect_context(true, "A[B]S", "B < S", "", false, over);
    expect_context(
        true, "A[B[C]D][[S]]", "A < S", "", true,
        "Nested branches. The first [ that you meet may not be the one that you need: count them.");
    expect_context(true, "ABC[DE][SG[HI[JK]L]MNO]", "BC < S", "", true, NULL);
    expect_context(true, "[A]S", "A < S", "", false, over);
}

Test(left_context, skips_ignored_symbols) {
    expect_context(true, "A+F(2)S", "A < S", "+F", true,
                   "Ignored symbols are not skipped. ignored[symbol] says which.");
    expect_context(true, "A+S", "A < S", "F", false, NULL);
    expect_context(true, "+S", "A < S", "+", false, NULL);
}

Test(left_context, binds_parameters) {
    expect_context(true, "A(1)S", "A < S", "", false,
                   "Parameters are not counted. bind_module does that for you.");
    Bindings bindings = expect_context(true, "A(1,2)[C(9)]B(3)S", "A(x,y)B(z) < S", "", true, NULL);
    expect_text("x, y and z:",
                show("%g %g %g", bindings.value[1], bindings.value[2], bindings.value[3]).text,
                "1 2 3");
}
