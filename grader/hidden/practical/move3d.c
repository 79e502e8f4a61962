#include "support/numbers.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(move3d);

static void agrees(Draw *draw, const void *turning) {
    Move move = draw_move(draw, 3, *(const Turning *)turning);
    Point3 to = solution_move3d(move.from, move.r, move.distance);
    expect_move(move.from, move.r, move.distance, to);
}

Test(hidden, steps_along_x_when_unturned) {
    for_all(agrees, &(Turning){UNTURNED}, MANY_CASES);
}

Test(hidden, steps_along_the_heading) {
    for_all(agrees, &(Turning){QUARTER_TURNS}, MANY_CASES);
}

Test(hidden, takes_any_orientation_and_distance) {
    for_all(agrees, &(Turning){ANY_TURN}, MANY_CASES);
}
