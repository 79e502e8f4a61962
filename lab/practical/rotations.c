/* W9. Rotations in space.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-rotations
 * Hints: make hint-rotations */
#include "practical.h"

Matrix r_u(double degrees) {
    /* Replace all of this body with your answer. */
    (void)degrees;
    not_started(__func__);
}

Matrix r_l(double degrees) {
    /* Replace all of this body with your answer. */
    (void)degrees;
    not_started(__func__);
}

Matrix r_h(double degrees) {
    /* Replace all of this body with your answer. */
    (void)degrees;
    not_started(__func__);
}
