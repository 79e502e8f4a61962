/* G5. The way to the root.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-left_context
 * Hints: make hint-left_context */
#include "grammars.h"

bool left_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                  Bindings *bindings) {
    /* Replace all of this body with your answer. */
    (void)word, (void)index, (void)rule, (void)ignored, (void)bindings;
    not_started(__func__);
}
