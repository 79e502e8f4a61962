/* T9. The pipe model.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-pipe_model
 * Hints: make hint-pipe_model */
#include "trees.h"

void pipe_model(Drawing *drawing, double tip, double exponent) {
    /* Replace all of this body with your answer. */
    (void)drawing, (void)tip, (void)exponent;
    not_started(__func__);
}
