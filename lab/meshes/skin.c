/* M7. The skin.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-skin
 * Hints: make hint-skin */
#include "meshes.h"

bool skin(const Skeleton *skeleton, SkinOptions options, Random *random, Mesh *out) {
    /* Replace all of this body with your answer. */
    (void)skeleton, (void)options, (void)random, (void)out;
    not_started(__func__);
}
