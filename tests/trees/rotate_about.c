#include "support/frame.h"

TestSuite(rotate_about, .init = guard_begin, .fini = guard_end);

static Point3 rotated(Point3 point, Point3 axis, double degrees) {
    calling("rotate_about(%s, %s, %g)", show_point(point).text, show_point(axis).text, degrees);
    return rotate_about(point, axis, degrees);
}

Test(rotate_about, turns_anticlockwise) {
    Point3 actual = rotated(X, Z, 90);
    suspect(near_point(actual, MINUS_Y),
            "Turning the wrong way. The sine goes with axis x point, in that order.");
    suspect(near(actual.x, cos(90)), "Degrees passed to cos. Convert with degree_to_rad.");
    expect_point(NULL, actual, Y);
    expect_point(NULL, rotated((Point3){2, 0, 0}, Y, 30), (Point3){1.73205080757, 0, -1});
}

Test(rotate_about, keeps_the_part_along_the_axis) {
    Point3 actual = rotated((Point3){1, 0, 5}, Z, 90);
    suspect(near(actual.z, 0), "The part along the axis is lost. It does not turn, but it stays.");
    expect_point(NULL, actual, (Point3){0, 1, 5});
}

Test(rotate_about, takes_an_axis_of_any_length) {
    Point3 actual = rotated((Point3){1, 2, 3}, (Point3){2, 2, 2}, 120);
    suspect(fabs(dot(actual, actual) - 14) > 0.01,
            "The axis is not normalised. The formula needs one of length 1.");
    expect_point(NULL, actual, (Point3){3, 1, 2});
}
