#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(degree_to_rad, .init = guard_begin, .fini = guard_end);

static double convert(double degrees) {
    calling("degree_to_rad(%g)", degrees);
    return degree_to_rad(degrees);
}

Test(degree_to_rad, converts_ordinary_angles) {
    expect_number(convert(180), 3.141592653589793);
    expect_number(convert(40), 0.6981317007977318);
    expect_number(convert(90), 1.5707963267948966);
    expect_number(convert(0), 0);
}

Test(degree_to_rad, keeps_fractions_signs_and_whole_turns) {
    expect_number(convert(22.5), 0.39269908169872414);
    expect_number(convert(0.75), 0.013089969389957471);
    expect_number(convert(-90), -1.5707963267948966);
    expect_number(convert(720), 12.566370614359172);
    expect_number(convert(-450), -7.853981633974483);
}
