/* B14. One skin.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-fuse
 * Hints: make hint-fuse */
#include "models.h"

double capsule_distance(Capsule capsule, Point3 point) {
    /* Replace all of this body with your answer. */
    (void)capsule, (void)point;
    not_started(__func__);
}

double smooth_min(double a, double b, double blend) {
    /* Replace all of this body with your answer. */
    (void)a, (void)b, (void)blend;
    not_started(__func__);
}

double limbs_distance(const Capsule *capsules, size_t count, Point3 point) {
    /* Replace all of this body with your answer. */
    (void)capsules, (void)count, (void)point;
    not_started(__func__);
}

bool march(Contour *contour, Cell start) {
    /* Replace all of this body with your answer. */
    (void)contour, (void)start;
    not_started(__func__);
}
