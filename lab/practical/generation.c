/* W2. Many steps.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-generation
 * Hints: make hint-generation */
#include "practical.h"

char *generation(const char *axiom, const Rules *rules, unsigned n) {
    /* Replace all of this body with your answer. */
    (void)axiom, (void)rules, (void)n;
    not_started(__func__);
}
