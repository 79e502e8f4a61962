/* T4. Tropism.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-bend
 * Hints: make hint-bend */
#include "trees.h"

Matrix bend(Matrix frame, Point3 tropism, double susceptibility) {
    /* Replace all of this body with your answer. */
    (void)frame, (void)tropism, (void)susceptibility;
    not_started(__func__);
}
