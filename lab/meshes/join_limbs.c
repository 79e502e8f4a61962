/* M4. Limbs.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-join_limbs
 * Hints: make hint-join_limbs */
#include "meshes.h"

bool join_limbs(Skeleton *skeleton) {
    /* Replace all of this body with your answer. */
    (void)skeleton;
    not_started(__func__);
}
