/* B9. Predecessors of several modules.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-match_rule
 * Hints: make hint-match_rule */
#include "models.h"

void run_assignments(const Assignments *assignments, Bindings *bindings) {
    /* Replace all of this body with your answer. */
    (void)assignments, (void)bindings;
    not_started(__func__);
}

bool match_rule(const Rule *rule, const Word *word, size_t index, const bool ignored[256],
                Rewriter *rewriter) {
    /* Replace all of this body with your answer. */
    (void)rule, (void)word, (void)index, (void)ignored, (void)rewriter;
    not_started(__func__);
}

const Rule *pick_rule(const Grammar *grammar, const Word *word, size_t index, Rewriter *rewriter) {
    /* Replace all of this body with your answer. */
    (void)grammar, (void)word, (void)index, (void)rewriter;
    not_started(__func__);
}
