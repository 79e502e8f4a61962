#include "support/frame.h"

TestSuite(frames, .init = guard_begin, .fini = guard_end);

static Matrix from_direction(Point3 direction) {
    calling("frame_from_direction(%s)", show_point(direction).text);
    return frame_from_direction(direction);
}

static Matrix from_euler(double yaw, double pitch, double roll) {
    calling("frame_from_euler(%g, %g, %g)", yaw, pitch, roll);
    return frame_from_euler(yaw, pitch, roll);
}

Test(frames, follow_a_direction) {
    expect_frame(from_direction(Y), Y, MINUS_X, Z);
    expect_frame(from_direction((Point3){3, 4, 0}), (Point3){0.6, 0.8, 0}, (Point3){-0.8, 0.6, 0},
                 Z);
    expect_frame(from_direction((Point3){0, 3, 4}), (Point3){0, 0.6, 0.8}, MINUS_X,
                 (Point3){0, -0.8, 0.6});
}

Test(frames, point_straight_down_and_along_z) {
    expect_frame(from_direction((Point3){0, -2, 0}), MINUS_Y, X, Z);
    expect_frame(from_direction(Z), Z, Y, MINUS_X);
    expect_frame(from_direction((Point3){0, 0, -5}), MINUS_Z, Y, X);
}

Test(frames, follow_euler_angles) {
    expect_frame(from_euler(90, 0, 0), Y, MINUS_X, Z);
    expect_frame(from_euler(0, 90, 0), MINUS_Z, Y, X);
    expect_frame(from_euler(0, 0, 90), X, Z, MINUS_Y);
    expect_frame(from_euler(90, 90, 0), MINUS_Z, MINUS_X, Y);
    expect_frame(from_euler(90, 90, 90), MINUS_Z, Y, X);
    expect_frame(from_euler(0, 90, 90), MINUS_Z, X, MINUS_Y);
}
