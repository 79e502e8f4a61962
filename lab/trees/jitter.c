/* T11. No two alike.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-jitter
 * Hints: make hint-jitter */
#include "trees.h"

bool jitter_word(const Word *word, const TurtleSettings *settings, double lengths, double degrees,
                 Random *random, Word *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)settings, (void)lengths, (void)degrees, (void)random, (void)out;
    not_started(__func__);
}

void jitter_leaves(Drawing *drawing, double degrees, Random *random) {
    /* Replace all of this body with your answer. */
    (void)drawing, (void)degrees, (void)random;
    not_started(__func__);
}
