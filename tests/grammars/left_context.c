#include "support/context.h"

TestSuite(left_context, .init = guard_begin, .fini = guard_end);

Test(left_context, looks_at_the_neighbours) {
    expect_context(true, "AS", "A < S", "", true);
    expect_context(true, "ABS", "A < S", "", false);
    expect_context(true, "ABS", "AB < S", "", true);
    expect_context(true, "BS", "AB < S", "", false);
    expect_context(true, "S", "A < S", "", false);
    expect_context(true, "S", "S", "", true);
    expect_context(true, "ACBS", "A < S", "", false);
    expect_context(true, "ABCS", "ABC < S", "", true);
    expect_context(true, "BAS", "AB < S", "", false);
    expect_context(true, "ABS", "S", "", true);
    expect_context(true, "AS", "AA < S", "", false);
}

Test(left_context, follows_the_tree) {
    expect_context(true, "A[S]", "A < S", "", true);
    expect_context(true, "A[B]S", "A < S", "", true);
    expect_context(true, "A[B]S", "B < S", "", false);
    expect_context(true, "A[B[C]D][[S]]", "A < S", "", true);
    expect_context(true, "ABC[DE][SG[HI[JK]L]MNO]", "BC < S", "", true);
    expect_context(true, "[A]S", "A < S", "", false);
    expect_context(true, "B[A[C]B]S", "A < S", "", false);
    expect_context(true, "A[B[C]]S", "A < S", "", true);
    expect_context(true, "A[B[S]]", "AB < S", "", true);
}

Test(left_context, skips_ignored_symbols) {
    expect_context(true, "A+F(2)S", "A < S", "+F", true);
    expect_context(true, "A+S", "A < S", "F", false);
    expect_context(true, "+S", "A < S", "+", false);
    expect_context(true, "A+S", "A < S", "+", true);
    expect_context(true, "A+[+S]", "A < S", "+", true);
}

Test(left_context, binds_parameters) {
    expect_context(true, "A(1)S", "A < S", "", false);
    Bindings bindings = expect_context(true, "A(1,2)[C(9)]B(3)S", "A(x,y)B(z) < S", "", true);
    expect_text("x, y and z:",
                show("%g %g %g", bindings.value[1], bindings.value[2], bindings.value[3]).text,
                "1 2 3");
    expect_context(true, "AS", "A(x) < S", "", false);
}
