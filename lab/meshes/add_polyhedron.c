/* M8. Balls of foliage.
 * The contract is in meshes.h, and handout.md has an example.
 * Test:  make test-add_polyhedron
 * Hints: make hint-add_polyhedron */
#include "meshes.h"

bool add_polyhedron(Mesh *mesh, Point3 centre, double radius, size_t faces) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)centre, (void)radius, (void)faces;
    not_started(__func__);
}
