#include "support/frame.h"

TestSuite(rotate_about, .init = guard_begin, .fini = guard_end);

static Point3 rotated(Point3 point, Point3 axis, double degrees) {
    calling("rotate_about(%s, %s, %g)", show_point(point).text, show_point(axis).text, degrees);
    return rotate_about(point, axis, degrees);
}

Test(rotate_about, turns_anticlockwise) {
    expect_point(NULL, rotated(X, Z, 90), Y);
    expect_point(NULL, rotated((Point3){2, 0, 0}, Y, 30), (Point3){1.73205080757, 0, -1});
}

Test(rotate_about, keeps_the_part_along_the_axis) {
    expect_point(NULL, rotated((Point3){1, 0, 5}, Z, 90), (Point3){0, 1, 5});
    expect_point(NULL, rotated((Point3){3, 2, 0}, X, 60), (Point3){3, 1, 1.73205080757});
}

Test(rotate_about, takes_an_axis_of_any_length) {
    expect_point(NULL, rotated((Point3){1, 2, 3}, (Point3){2, 2, 2}, 120), (Point3){3, 1, 2});
    expect_point(NULL, rotated(X, (Point3){0, 0, 3}, 90), Y);
}
