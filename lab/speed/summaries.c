/* S7. What an expansion does.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-summaries
 * Hints: make hint-summaries */
#include "speed.h"

bool summarise(const char *word, const Summaries *below, Summary *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)below, (void)out;
    not_started(__func__);
}

bool summarise_levels(const Rules *rules, const ActionTable *table, unsigned n, Summaries *levels) {
    /* Replace all of this body with your answer. */
    (void)rules, (void)table, (void)n, (void)levels;
    not_started(__func__);
}
