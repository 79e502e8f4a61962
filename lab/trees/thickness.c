/* T8. Three rules of thumb for thickness.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-thickness
 * Hints: make hint-thickness */
#include "trees.h"

void thickness_by_depth(Drawing *drawing, double base, double ratio) {
    /* Replace all of this body with your answer. */
    (void)drawing, (void)base, (void)ratio;
    not_started(__func__);
}

void thickness_by_age(Drawing *drawing, double base, double ratio) {
    /* Replace all of this body with your answer. */
    (void)drawing, (void)base, (void)ratio;
    not_started(__func__);
}

void thickness_by_position(Drawing *drawing, double base, double taper) {
    /* Replace all of this body with your answer. */
    (void)drawing, (void)base, (void)taper;
    not_started(__func__);
}
