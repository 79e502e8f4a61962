/* M3. The skeleton.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-skeleton_build
 * Hints: make hint-skeleton_build */
#include "meshes.h"

bool skeleton_build(const Drawing *drawing, double tolerance, Skeleton *out) {
    /* Replace all of this body with your answer. */
    (void)drawing, (void)tolerance, (void)out;
    not_started(__func__);
}
