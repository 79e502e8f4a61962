/* G1. One rule at one place.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-rewrite_once
 * Hints: make hint-rewrite_once */
#include "grammars.h"

char *rewrite_once(const char *word, char symbol, const char *successor, size_t occurrence) {
    /* Replace all of this body with your answer. */
    (void)word, (void)symbol, (void)successor, (void)occurrence;
    not_started(__func__);
}
