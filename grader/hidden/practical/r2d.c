#include "support/numbers.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(r2d);

static void agrees(Draw *draw, const void *recipe) {
    expect_same_rotation("r2d", r2d, solution_r2d, draw_angle(draw, recipe));
}

Test(hidden, turns_by_right_angles) {
    for_all(agrees, &(AngleRecipe){.most = 270, .step = 90}, MANY_CASES);
}

Test(hidden, turns_by_any_angle) {
    for_all(agrees, &(AngleRecipe){.most = 90}, MANY_CASES);
}

Test(hidden, turns_backwards_and_past_a_whole_turn) {
    for_all(agrees, &(AngleRecipe){.most = 400, .step = 1, .negative = true}, MANY_CASES);
}
