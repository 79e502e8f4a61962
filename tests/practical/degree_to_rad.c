#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(degree_to_rad, .init = guard_begin, .fini = guard_end);

static double convert(double degrees) {
    calling("degree_to_rad(%g)", degrees);
    return degree_to_rad(degrees);
}

Test(degree_to_rad, converts_ordinary_angles) {
    double actual = convert(180);
    suspect(near(actual, 180), "No conversion. 180 degrees are pi radians.");
    suspect(fabs(actual - 10313.24) < 10,
            "The conversion is upside down. This turns radians into degrees.");
    suspect(fabs(actual - 1.5708) < 0.01, "Half the angle. A whole turn, 360 degrees, is 2 pi.");
    suspect(actual == 0, "Integer division. In C, 1 / 180 is 0. Make one of the two a double.");
    expect_number(actual, 3.141592653589793);
    expect_number(convert(40), 0.6981317007977318);
    expect_number(convert(0), 0);
}

Test(degree_to_rad, keeps_fractions_signs_and_whole_turns) {
    double actual = convert(22.5);
    suspect(near(actual, 0.3839724354387525), "The fraction is lost. Keep the angle in a double.");
    expect_number(actual, 0.39269908169872414);
    expect_number(convert(-90), -1.5707963267948966);
    actual = convert(720);
    suspect(near(actual, 0), "The angle is reduced. Two turns are 4 pi, not 0.");
    expect_number(actual, 12.566370614359172);
}
