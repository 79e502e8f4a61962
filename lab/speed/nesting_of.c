/* S6. Brackets without the word.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-nesting_of
 * Hints: make hint-nesting_of */
#include "speed.h"

Nesting nesting_of(const char *word, const Nesting of[256]) {
    /* Replace all of this body with your answer. */
    (void)word, (void)of;
    not_started(__func__);
}
