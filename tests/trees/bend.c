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
    Matrix actual = bent(MINUS_Y, 0.5);
    Point3 heading = frame_axis(actual, HEADING);
    suspect(near(heading.y, S), "Bending away. The axis is H x T, in that order.");
    suspect(fabs(heading.y + 0.00872654) < 1e-6,
            "Radians taken for degrees. The angle is in radians, and rotate_about takes degrees.");
    suspect(fabs(heading.y + 0.4472136) < 1e-6,
            "Adding the tropism to H. That is only nearly a turn, and it leaves L and U behind.");
    suspect(near_point(frame_axis(actual, LEFT), Y), "Only H turns. L and U must turn with it.");
    expect_frame(actual, (Point3){C, -S, 0}, (Point3){S, C, 0}, Z);
}

Test(bend, scales_with_the_cross_product) {
    Matrix actual = bent((Point3){7, 0, 2}, 0.25);
    suspect(
        true,
        "A wrong angle. It is susceptibility times the length of H x T, with T as it is given.");
    expect_frame(actual, (Point3){C, 0, S}, Y, (Point3){-S, 0, C});
}

Test(bend, does_nothing_along_the_tropism) {
    expect_frame(bent(MINUS_X, 0.5), X, Y, Z);
    expect_frame(bent((Point3){0, 0, 0}, 0.5), X, Y, Z);
    expect_frame(bent(Y, -0.5), (Point3){C, -S, 0}, (Point3){S, C, 0}, Z);
}
