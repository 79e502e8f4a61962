/* M9. Flat leaves.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-leaves
 * Hints: make hint-leaves */
#include "meshes.h"

bool add_leaf_card(Mesh *mesh, Leaf leaf, double length, double width, double degrees) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)leaf, (void)length, (void)width, (void)degrees;
    not_started(__func__);
}

bool leaves_at_tips(const Skeleton *skeleton, Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)skeleton, (void)out;
    not_started(__func__);
}
