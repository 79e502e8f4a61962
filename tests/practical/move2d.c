#include "support/move.h"

TestSuite(move2d, .init = guard_begin, .fini = guard_end);

static const Matrix UNTURNED = {2, 2, {{1, 0}, {0, 1}}};
static const Matrix QUARTER_TURN = {2, 2, {{0, -1}, {1, 0}}};

Test(move2d, steps_along_x_when_unturned) {
    expect_move((Point3){0}, UNTURNED, 2, (Point3){2, 0, 0});
    expect_move((Point3){1, 5, 0}, UNTURNED, 2, (Point3){3, 5, 0});
    expect_move((Point3){-4, 2, 0}, UNTURNED, 7, (Point3){3, 2, 0});
}

Test(move2d, steps_along_the_heading) {
    expect_move((Point3){0}, QUARTER_TURN, 2, (Point3){0, 2, 0});
    expect_move((Point3){1, 5, 0}, QUARTER_TURN, 2, (Point3){1, 7, 0});
}

Test(move2d, takes_any_angle_and_distance) {
    const Matrix thirty_degrees = {2, 2, {{0.8660254037844387, -0.5}, {0.5, 0.8660254037844387}}};
    expect_move((Point3){0, 5, 0}, thirty_degrees, 3, (Point3){2.598076211353316, 6.5, 0});
    expect_move((Point3){0.25, 1, 0}, (Matrix){2, 2, {{0.6, -0.8}, {0.8, 0.6}}}, -0.5,
                (Point3){-0.05, 0.6, 0});
}
