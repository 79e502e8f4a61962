/* B3. A Bézier patch.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-bezier
 * Hints: make hint-bezier */
#include "models.h"

Point3 bezier_point(const Point3 control[4], double t) {
    /* Replace all of this body with your answer. */
    (void)control, (void)t;
    not_started(__func__);
}

Point3 bezier_tangent(const Point3 control[4], double t) {
    /* Replace all of this body with your answer. */
    (void)control, (void)t;
    not_started(__func__);
}

Vertex patch_vertex(const BezierPatch *patch, double u, double v) {
    /* Replace all of this body with your answer. */
    (void)patch, (void)u, (void)v;
    not_started(__func__);
}

bool add_patch(Mesh *mesh, const BezierPatch *patch, size_t steps) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)patch, (void)steps;
    not_started(__func__);
}
