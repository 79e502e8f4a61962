/* T10. A round tree from a flat one.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-revolve
 * Hints: make hint-revolve */
#include "trees.h"

bool revolve(Drawing *drawing, double angle, double sector) {
    /* Replace all of this body with your answer. */
    (void)drawing, (void)angle, (void)sector;
    not_started(__func__);
}
