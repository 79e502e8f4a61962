/* G8. One generation.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-derive_step
 * Hints: make hint-derive_step */
#include "grammars.h"

Status derive_step(const Word *word, const Grammar *grammar, unsigned generation, Random *random,
                   Word *out, const Rule **culprit) {
    /* Replace all of this body with your answer. */
    (void)word, (void)grammar, (void)generation, (void)random, (void)out, (void)culprit;
    not_started(__func__);
}
