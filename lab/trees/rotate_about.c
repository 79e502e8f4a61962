/* T3. Turning about any axis.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-rotate_about
 * Hints: make hint-rotate_about */
#include "trees.h"

Point3 rotate_about(Point3 point, Point3 axis, double degrees) {
    /* Replace all of this body with your answer. */
    (void)point, (void)axis, (void)degrees;
    not_started(__func__);
}
