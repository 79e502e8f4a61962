#include "support/numbers.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(r_u);
SOLUTION(r_l);
SOLUTION(r_h);

typedef struct {
    const char *name;
    Matrix (*actual)(double), (*solution)(double);
} Rotation;

static void agrees(Draw *draw, const void *context) {
    const Rotation *rotation = context;
    expect_same_rotation(rotation->name, rotation->actual, rotation->solution,
                         draw_angle(draw, &(AngleRecipe){.most = 360, .negative = true}));
}

Test(hidden, r_u_turns) {
    for_all(agrees, &(Rotation){"r_u", r_u, solution_r_u}, MANY_CASES);
}

Test(hidden, r_l_pitches) {
    for_all(agrees, &(Rotation){"r_l", r_l, solution_r_l}, MANY_CASES);
}

Test(hidden, r_h_rolls) {
    for_all(agrees, &(Rotation){"r_h", r_h, solution_r_h}, MANY_CASES);
}
