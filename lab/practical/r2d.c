/* W6. Rotation in the plane.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-r2d
 * Hints: make hint-r2d */
#include "practical.h"

Matrix r2d(double degrees) {
    /* Replace all of this body with your answer. */
    (void)degrees;
    not_started(__func__);
}
