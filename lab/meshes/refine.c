/* M5. Subdividing and smoothing.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-refine
 * Hints: make hint-refine */
#include "meshes.h"

bool subdivide(Skeleton *skeleton, size_t pieces) {
    /* Replace all of this body with your answer. */
    (void)skeleton, (void)pieces;
    not_started(__func__);
}

bool smooth(Skeleton *skeleton) {
    /* Replace all of this body with your answer. */
    (void)skeleton;
    not_started(__func__);
}
