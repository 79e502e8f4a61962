/* B10. All at once, or one at a time.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-rewriting
 * Hints: make hint-rewriting */
#include "models.h"

size_t end_of_cut(const Word *word, size_t index) {
    /* Replace all of this body with your answer. */
    (void)word, (void)index;
    not_started(__func__);
}

Status rewrite_all(const Word *word, const Grammar *grammar, bool is_step, Rewriter *rewriter,
                   Word *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)grammar, (void)is_step, (void)rewriter, (void)out;
    not_started(__func__);
}

Status rewrite_one(const Word *word, const Grammar *grammar, Rewriter *rewriter, Word *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)grammar, (void)rewriter, (void)out;
    not_started(__func__);
}
