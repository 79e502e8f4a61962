/* W7. A step in the plane.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-move2d
 * Hints: make hint-move2d */
#include "practical.h"

Point2 move2d(Point2 from, Matrix r, double distance) {
    /* Replace all of this body with your answer. */
    (void)from, (void)r, (void)distance;
    not_started(__func__);
}
