/* M10. A forest.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-forest
 * Hints: make hint-forest */
#include "meshes.h"

bool plan_forest(size_t count, size_t kinds, double radius, double spacing, Random *random,
                 Planting *out, size_t *planted) {
    /* Replace all of this body with your answer. */
    (void)count, (void)kinds, (void)radius, (void)spacing, (void)random, (void)out, (void)planted;
    not_started(__func__);
}

bool place_mesh(Mesh *forest, const Mesh *tree, Point3 position, double scale, double degrees) {
    /* Replace all of this body with your answer. */
    (void)forest, (void)tree, (void)position, (void)scale, (void)degrees;
    not_started(__func__);
}
