/* B12. Where am I?.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-answer_queries
 * Hints: make hint-answer_queries */
#include "models.h"

Status answer_queries(Word *word, const TurtleSettings *settings) {
    /* Replace all of this body with your answer. */
    (void)word, (void)settings;
    not_started(__func__);
}
