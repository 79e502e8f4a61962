/* G7. Choosing the rule.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-choose_rule
 * Hints: make hint-choose_rule */
#include "grammars.h"

const Rule *choose_rule(const Grammar *grammar, const Word *word, size_t index, Random *random,
                        Bindings *bindings) {
    /* Replace all of this body with your answer. */
    (void)grammar, (void)word, (void)index, (void)random, (void)bindings;
    not_started(__func__);
}
