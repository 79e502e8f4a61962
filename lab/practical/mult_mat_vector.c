/* W4. Matrix times vector.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-mult_mat_vector
 * Hints: make hint-mult_mat_vector */
#include "practical.h"

Vector mult_mat_vector(Matrix m, Vector v) {
    /* Replace all of this body with your answer. */
    (void)m, (void)v;
    not_started(__func__);
}
