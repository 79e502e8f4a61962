/* B7. The modeller's turtle.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-model_walk
 * Hints: make hint-model_walk */
#include "models.h"

Status model_step(Walk *walk, const Word *word, size_t index, const TurtleSettings *settings,
                  Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)walk, (void)word, (void)index, (void)settings, (void)out;
    not_started(__func__);
}

Status model_walk(const Word *word, const TurtleSettings *settings, Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)settings, (void)out;
    not_started(__func__);
}
