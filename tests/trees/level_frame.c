#include "support/frame.h"

TestSuite(level_frame, .init = guard_begin, .fini = guard_end);

static Matrix levelled(Point3 heading, Point3 left) {
    Matrix frame = frame_of(heading, left, cross(heading, left));
    calling("level_frame(%s)", show_frame(frame).text);
    return level_frame(frame);
}

Test(level_frame, rolls_until_left_is_level) {
    expect_frame(levelled(X, Y), X, MINUS_Z, Y);
    expect_frame(levelled((Point3){0, 0.8, 0.6}, (Point3){0, -0.6, 0.8}), (Point3){0, 0.8, 0.6}, X,
                 (Point3){0, 0.6, -0.8});
    expect_frame(levelled((Point3){0.6, -0.8, 0}, Z), (Point3){0.6, -0.8, 0}, MINUS_Z,
                 (Point3){0.8, 0.6, 0});
}

Test(level_frame, leaves_a_vertical_heading_alone) {
    expect_frame(levelled(Y, Z), Y, Z, X);
    expect_frame(levelled((Point3){1e-16, -1, 0}, X), MINUS_Y, X, Z);
    expect_frame(levelled((Point3){0, 1, 1e-14}, Z), Y, Z, X);
    expect_frame(levelled(Z, Y), Z, X, Y);
}
