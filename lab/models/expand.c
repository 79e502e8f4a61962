/* B11. Decomposition.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-expand
 * Hints: make hint-expand */
#include "models.h"

Status rewrite_to_depth(Word *word, const Grammar *grammar, unsigned depth, Rewriter *rewriter) {
    /* Replace all of this body with your answer. */
    (void)word, (void)grammar, (void)depth, (void)rewriter;
    not_started(__func__);
}
