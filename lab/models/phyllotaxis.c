/* B5. Phyllotaxis.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-phyllotaxis
 * Hints: make hint-phyllotaxis */
#include "models.h"

Turtle floret_on_disc(Turtle turtle, double n, double spacing, double divergence) {
    /* Replace all of this body with your answer. */
    (void)turtle, (void)n, (void)spacing, (void)divergence;
    not_started(__func__);
}

Turtle floret_on_cylinder(Turtle turtle, double n, double radius, double rise, double divergence) {
    /* Replace all of this body with your answer. */
    (void)turtle, (void)n, (void)radius, (void)rise, (void)divergence;
    not_started(__func__);
}
