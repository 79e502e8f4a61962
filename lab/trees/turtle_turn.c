/* T5. Turning by a parameter.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-turtle_turn
 * Hints: make hint-turtle_turn */
#include "trees.h"

Matrix turtle_turn(Matrix frame, const Word *word, size_t index, const TurtleSettings *settings) {
    /* Replace all of this body with your answer. */
    (void)frame, (void)word, (void)index, (void)settings;
    not_started(__func__);
}
