/* G9. Rules for drawing only.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-interpret
 * Hints: make hint-interpret */
#include "grammars.h"

Status interpret(const Word *word, const Grammar *interpretation, unsigned generation,
                 Random *random, Word *out, const Rule **culprit) {
    /* Replace all of this body with your answer. */
    (void)word, (void)interpretation, (void)generation, (void)random, (void)out, (void)culprit;
    not_started(__func__);
}
