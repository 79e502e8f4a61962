/* W11. The turtle in space.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-axiom_to_line3d
 * Hints: make hint-axiom_to_line3d */
#include "practical.h"

Status axiom_to_line3d(const char *word, Point3 start, const LSystem3d *system, Lines3d *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)start, (void)system, (void)out;
    not_started(__func__);
}
