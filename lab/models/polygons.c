/* B1. Polygons with dots.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-polygons
 * Hints: make hint-polygons */
#include "models.h"

bool polygon_has_dots(const Word *word, size_t index) {
    /* Replace all of this body with your answer. */
    (void)word, (void)index;
    not_started(__func__);
}

Status polygon_act(Walk *walk, const Word *word, size_t index, const TurtleSettings *settings,
                   Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)walk, (void)word, (void)index, (void)settings, (void)out;
    not_started(__func__);
}
