/* T7. The whole walk.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-turtle_walk
 * Hints: make hint-turtle_walk */
#include "trees.h"

Status turtle_walk(const Word *word, const TurtleSettings *settings, Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)settings, (void)out;
    not_started(__func__);
}
