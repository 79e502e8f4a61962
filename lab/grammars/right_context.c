/* G6. The way to the tips.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-right_context
 * Hints: make hint-right_context */
#include "grammars.h"

bool right_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                   Bindings *bindings) {
    /* Replace all of this body with your answer. */
    (void)word, (void)index, (void)rule, (void)ignored, (void)bindings;
    not_started(__func__);
}
