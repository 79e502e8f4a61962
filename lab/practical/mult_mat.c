/* W5. Matrix times matrix.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-mult_mat
 * Hints: make hint-mult_mat */
#include "practical.h"

Matrix mult_mat(Matrix a, Matrix b) {
    /* Replace all of this body with your answer. */
    (void)a, (void)b;
    not_started(__func__);
}
