/* M2. Welding points.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-weld
 * Hints: make hint-weld */
#include "meshes.h"

bool weld(const Point3 *points, size_t count, double tolerance, Points *unique, size_t *index_of) {
    /* Replace all of this body with your answer. */
    (void)points, (void)count, (void)tolerance, (void)unique, (void)index_of;
    not_started(__func__);
}
