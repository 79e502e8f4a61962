#include "support/cases.h"

TestSuite(phyllotaxis, .init = guard_begin, .fini = guard_end);

#define START "\nat (1, 2, 3) with H = x, L = z and U = -y"

static void expect_turtle(Turtle actual, Point3 position, Point3 left) {
    expect_point("Its position:", actual.position, position);
    expect_axes(actual.frame, (Point3){1, 0, 0}, left);
    expect_near("Its width:", actual.width, 8);
    expect_count("Its colour:", (uint64_t)actual.colour, 5);
}

Test(phyllotaxis, florets_spread_over_a_disc) {
    Turtle turtle = tilted_walk().turtle;
    calling("floret_on_disc(turtle, 4, 3, 90)" START);
    expect_turtle(floret_on_disc(turtle, 4, 3, 90), (Point3){1, 8, 3}, (Point3){0, 0, 1});
    calling("floret_on_disc(turtle, 9, 2, 10)" START);
    expect_turtle(floret_on_disc(turtle, 9, 2, 10), (Point3){1, 2, 9}, (Point3){0, -1, 0});
    calling("floret_on_disc(turtle, 0, 2, 10)" START);
    expect_turtle(floret_on_disc(turtle, 0, 2, 10), (Point3){1, 2, 3}, (Point3){0, 0, 1});
}

Test(phyllotaxis, florets_climb_a_cylinder) {
    Turtle turtle = tilted_walk().turtle;
    calling("floret_on_cylinder(turtle, 3, 5, 0.5, 30)" START);
    expect_turtle(floret_on_cylinder(turtle, 3, 5, 0.5, 30), (Point3){2.5, 2, 8},
                  (Point3){0, -1, 0});
    calling("floret_on_cylinder(turtle, 2.5, 4, 2, 72)" START);
    expect_turtle(floret_on_cylinder(turtle, 2.5, 4, 2, 72), (Point3){6, -2, 3},
                  (Point3){0, 0, -1});
}
