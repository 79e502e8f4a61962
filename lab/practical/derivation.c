/* W1. One step of rewriting.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-derivation
 * Hints: make hint-derivation */
#include "practical.h"

char *derivation(const char *word, const Rules *rules) {
    /* Replace all of this body with your answer. */
    (void)word, (void)rules;
    not_started(__func__);
}
