/* W10. A step in space.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-move3d
 * Hints: make hint-move3d */
#include "practical.h"

Point3 move3d(Point3 from, Matrix r, double distance) {
    /* Replace all of this body with your answer. */
    (void)from, (void)r, (void)distance;
    not_started(__func__);
}
