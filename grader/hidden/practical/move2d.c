#include "support/numbers.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(move2d);

static void agrees(Draw *draw, const void *turning) {
    Move move = draw_move(draw, 2, *(const Turning *)turning);
    Point2 to = solution_move2d((Point2){move.from.x, move.from.y}, move.r, move.distance);
    expect_move(move.from, move.r, move.distance, (Point3){to.x, to.y, 0});
}

Test(hidden, steps_along_x_when_unturned) {
    for_all(agrees, &(Turning){UNTURNED}, MANY_CASES);
}

Test(hidden, steps_along_the_heading) {
    for_all(agrees, &(Turning){QUARTER_TURNS}, MANY_CASES);
}

Test(hidden, takes_any_angle_and_distance) {
    for_all(agrees, &(Turning){ANY_TURN}, MANY_CASES);
}
