#include "support/rotation.h"

TestSuite(rotations, .init = guard_begin, .fini = guard_end);

static const char EXCHANGED[] =
    "R_L and R_H exchanged. Some sheets name them the other way round. Here r_h leaves the heading "
    "(the first axis) alone and rolls, while r_l leaves the left axis (the second) alone and "
    "pitches.";

static const double C = 0.86602540378; /* the cosine of 30 degrees; its sine is 0.5 */

static void expect_rotation(const char *name, Matrix (*rotation)(double), double degrees,
                            Matrix expected) {
    calling("%s(%g)", name, degrees);
    Matrix actual = rotation(degrees);
    bool keeps_heading = near(actual.at[0][0], 1), keeps_left = near(actual.at[1][1], 1);
    suspect(name[2] == 'l' && keeps_heading && !keeps_left, EXCHANGED);
    suspect(name[2] == 'h' && keeps_left && !keeps_heading, EXCHANGED);
    suspect_rotation(actual, expected, degrees);
    suspect(near(actual.at[0][0] * actual.at[1][1] * actual.at[2][2], 0) && degrees == 30,
            "The 1 is missing. A rotation leaves its own axis alone, so that axis has a 1 on the "
            "diagonal.");
    expect_matrix(actual, expected);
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
