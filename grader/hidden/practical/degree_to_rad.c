#include "support/numbers.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(degree_to_rad);

static void agrees(Draw *draw, const void *recipe) {
    double degrees = draw_angle(draw, recipe);
    calling("degree_to_rad(%g)", degrees);
    expect_number(degree_to_rad(degrees), solution_degree_to_rad(degrees));
}

Test(hidden, converts_ordinary_angles) {
    for_all(agrees, &(AngleRecipe){.most = 180, .step = 1}, MANY_CASES);
}

Test(hidden, keeps_fractions_signs_and_whole_turns) {
    for_all(agrees, &(AngleRecipe){.most = 1080, .negative = true}, MANY_CASES);
}
