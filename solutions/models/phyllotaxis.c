#include "models.h"

Turtle floret_on_disc(Turtle turtle, double n, double spacing, double divergence) {
    /* The first n florets cover an area in proportion to n, so the radius grows as its root. */
    return floret_on_cylinder(turtle, n, spacing * sqrt(n), 0, divergence);
}

Turtle floret_on_cylinder(Turtle turtle, double n, double radius, double rise, double divergence) {
    turtle.frame = mult_mat(turtle.frame, r_h(n * divergence));
    Point3 outwards = times(-radius, frame_axis(turtle.frame, UP));
    turtle.position = move3d(plus(turtle.position, outwards), turtle.frame, n * rise);
    return turtle;
}
