/* T6. Lines, leaves, widths and colours.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-turtle_act
 * Hints: make hint-turtle_act */
#include "trees.h"

bool turtle_act(Turtle *turtle, const Word *word, size_t index, const TurtleSettings *settings,
                Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)turtle, (void)word, (void)index, (void)settings, (void)out;
    not_started(__func__);
}
