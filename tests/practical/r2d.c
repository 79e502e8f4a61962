#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(r2d, .init = guard_begin, .fini = guard_end);

static void expect_r2d(double degrees, Matrix expected) {
    calling("r2d(%g)", degrees);
    expect_matrix(r2d(degrees), expected);
}

Test(r2d, turns_by_right_angles) {
    expect_r2d(0, (Matrix){2, 2, {{1, 0}, {0, 1}}});
    expect_r2d(90, (Matrix){2, 2, {{0, -1}, {1, 0}}});
    expect_r2d(180, (Matrix){2, 2, {{-1, 0}, {0, -1}}});
}

Test(r2d, turns_by_any_angle) {
    expect_r2d(30, (Matrix){2, 2, {{0.86602540378, -0.5}, {0.5, 0.86602540378}}});
    expect_r2d(22.5,
               (Matrix){2, 2, {{0.92387953251, -0.38268343237}, {0.38268343237, 0.92387953251}}});
}

Test(r2d, turns_backwards_and_past_a_whole_turn) {
    expect_r2d(-60, (Matrix){2, 2, {{0.5, 0.86602540378}, {-0.86602540378, 0.5}}});
    expect_r2d(450, (Matrix){2, 2, {{0, -1}, {1, 0}}});
}
