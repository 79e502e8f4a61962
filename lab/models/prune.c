/* B13. Topiary.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-prune
 * Hints: make hint-prune */
#include "models.h"

bool region_contains(Region region, Point3 point) {
    /* Replace all of this body with your answer. */
    (void)region, (void)point;
    not_started(__func__);
}

bool prune_word(const Word *word, const TurtleSettings *settings, const Region *regions,
                size_t count, unsigned char stump, Word *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)settings, (void)regions, (void)count, (void)stump, (void)out;
    not_started(__func__);
}
