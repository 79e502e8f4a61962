#include "support/frame.h"

TestSuite(bend, .init = guard_begin, .fini = guard_end);

static Matrix bent(Point3 tropism, double susceptibility) {
    calling("bend(H (1, 0, 0), L (0, 1, 0), U (0, 0, 1), %s, %g)", show_point(tropism).text,
            susceptibility);
    return bend(frame_of(X, Y, Z), tropism, susceptibility);
}

/* The cosine and sine of half a radian. */
static const double C = 0.87758256189, S = 0.4794255386;

Test(bend, turns_the_whole_frame_towards_the_tropism) {
    expect_frame(bent(MINUS_Y, 0.5), (Point3){C, -S, 0}, (Point3){S, C, 0}, Z);
    expect_frame(bent(Z, 0.5), (Point3){C, 0, S}, Y, (Point3){-S, 0, C});
}

Test(bend, scales_with_the_cross_product) {
    expect_frame(bent((Point3){7, 0, 2}, 0.25), (Point3){C, 0, S}, Y, (Point3){-S, 0, C});
    expect_frame(bent((Point3){0, -0.1, 0}, 5), (Point3){C, -S, 0}, (Point3){S, C, 0}, Z);
}

Test(bend, does_nothing_along_the_tropism) {
    expect_frame(bent(MINUS_X, 0.5), X, Y, Z);
    expect_frame(bent((Point3){0, 0, 0}, 0.5), X, Y, Z);
    expect_frame(bent(Y, -0.5), (Point3){C, -S, 0}, (Point3){S, C, 0}, Z);
}
