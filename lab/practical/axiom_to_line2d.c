/* W8. The turtle in the plane.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-axiom_to_line2d
 * Hints: make hint-axiom_to_line2d */
#include "practical.h"

Status axiom_to_line2d(const char *word, Point2 start, const LSystem2d *system, Lines2d *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)start, (void)system, (void)out;
    not_started(__func__);
}
