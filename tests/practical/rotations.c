#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(rotations, .init = guard_begin, .fini = guard_end);

static const double C = 0.86602540378; /* the cosine of 30 degrees; its sine is 0.5 */

static void expect_rotation(const char *name, Matrix (*rotation)(double), double degrees,
                            Matrix expected) {
    calling("%s(%g)", name, degrees);
    expect_matrix(rotation(degrees), expected);
}

Test(rotations, r_u_turns) {
    expect_rotation("r_u", r_u, 30, (Matrix){3, 3, {{C, -0.5, 0}, {0.5, C, 0}, {0, 0, 1}}});
    expect_rotation("r_u", r_u, -90, (Matrix){3, 3, {{0, 1, 0}, {-1, 0, 0}, {0, 0, 1}}});
    expect_rotation("r_u", r_u, 510, (Matrix){3, 3, {{-C, -0.5, 0}, {0.5, -C, 0}, {0, 0, 1}}});
}

Test(rotations, r_l_pitches) {
    expect_rotation("r_l", r_l, 30, (Matrix){3, 3, {{C, 0, 0.5}, {0, 1, 0}, {-0.5, 0, C}}});
    expect_rotation("r_l", r_l, -90, (Matrix){3, 3, {{0, 0, -1}, {0, 1, 0}, {1, 0, 0}}});
    expect_rotation("r_l", r_l, 510, (Matrix){3, 3, {{-C, 0, 0.5}, {0, 1, 0}, {-0.5, 0, -C}}});
}

Test(rotations, r_h_rolls) {
    expect_rotation("r_h", r_h, 30, (Matrix){3, 3, {{1, 0, 0}, {0, C, -0.5}, {0, 0.5, C}}});
    expect_rotation("r_h", r_h, -90, (Matrix){3, 3, {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}}});
    expect_rotation("r_h", r_h, 510, (Matrix){3, 3, {{1, 0, 0}, {0, -C, -0.5}, {0, 0.5, -C}}});
}
