/* M6. Rings.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-rings
 * Hints: make hint-rings */
#include "meshes.h"

bool add_ring(Mesh *mesh, Ring ring, size_t sides, double roughness, Random *random) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)ring, (void)sides, (void)roughness, (void)random;
    not_started(__func__);
}

bool join_rings(Mesh *mesh, size_t lower, size_t upper, size_t sides) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)lower, (void)upper, (void)sides;
    not_started(__func__);
}

bool close_ring(Mesh *mesh, size_t first, size_t sides, Vertex apex, bool at_end) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)first, (void)sides, (void)apex, (void)at_end;
    not_started(__func__);
}
