/* M1. The lattice turtle.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-lattice
 * Hints: make hint-lattice */
#include "meshes.h"

Point3 lattice_turn(Point3 direction, unsigned char symbol) {
    /* Replace all of this body with your answer. */
    (void)direction, (void)symbol;
    not_started(__func__);
}

Status lattice_walk(const Word *word, const TurtleSettings *settings, Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)settings, (void)out;
    not_started(__func__);
}
