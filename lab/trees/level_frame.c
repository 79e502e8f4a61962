/* T2. Levelling.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-level_frame
 * Hints: make hint-level_frame */
#include "trees.h"

Matrix level_frame(Matrix frame) {
    /* Replace all of this body with your answer. */
    (void)frame;
    not_started(__func__);
}
