/* B2. A sphere, a disc and a box.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-shapes
 * Hints: make hint-shapes */
#include "models.h"

bool add_unit_sphere(Mesh *mesh, size_t rings) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)rings;
    not_started(__func__);
}

bool add_unit_disc(Mesh *mesh, size_t sides) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)sides;
    not_started(__func__);
}

bool add_unit_box(Mesh *mesh) {
    /* Replace all of this body with your answer. */
    (void)mesh;
    not_started(__func__);
}
