/* W3. Degrees to radians.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-degree_to_rad
 * Hints: make hint-degree_to_rad */
#include "practical.h"

double degree_to_rad(double degrees) {
    /* Replace all of this body with your answer. */
    (void)degrees;
    not_started(__func__);
}
