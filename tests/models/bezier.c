#include "support/cases.h"

#include "tests/harness/check_limits.h"

TestSuite(bezier, .init = guard_begin, .fini = guard_end);

static const Point3 CURVE[4] = {{0, 0, 8}, {0, 8, 0}, {8, 8, 0}, {16, 0, 0}};
#define SHOWN_CURVE "{(0, 0, 8), (0, 8, 0), (8, 8, 0), (16, 0, 0)}"

Test(bezier, a_curve_runs_from_its_first_point_to_its_last) {
    const double at[] = {0, 1, 0.5, 0.25};
    const Point3 points[] = {{0, 0, 8}, {16, 0, 0}, {5, 6, 1}, {1.375, 4.5, 3.375}};
    const Point3 tangents[] = {{0, 24, -24}, {24, -24, 0}, {18, 0, -6}, {10.5, 12, -13.5}};
    for (size_t i = 0; i < 4; i++) {
        calling("bezier_point(" SHOWN_CURVE ", %g)", at[i]);
        expect_point(NULL, bezier_point(CURVE, at[i]), points[i]);
        calling("bezier_tangent(" SHOWN_CURVE ", %g)", at[i]);
        expect_point(NULL, bezier_tangent(CURVE, at[i]), tangents[i]);
    }
}

/* The surface (3u, 6v, 9 · twist · u · v). */
static BezierPatch saddle(double twist) {
    BezierPatch patch;
    for (int row = 0; row < 4; row++)
        for (int column = 0; column < 4; column++)
            patch.point[row][column] = (Point3){column, 2 * row, twist * row * column};
    return patch;
}

Test(bezier, a_patch_is_a_curve_of_curves) {
    BezierPatch patch = saddle(1);
    calling("patch_vertex(patch, 0.25, 0.5)\nwith point[row][column] = (column, 2 * row, row * "
            "column)");
    Vertex vertex = patch_vertex(&patch, 0.25, 0.5);
    expect_point("Its position:", vertex.position, (Point3){0.75, 3, 1.125});
    expect_point("Its normal:", vertex.normal, normalised((Point3){-27, -6.75, 18}));
    expect_near("Its u:", vertex.u, 0.25);
    expect_near("Its v:", vertex.v, 0.5);
}

Test(bezier, a_pointed_tip_has_a_normal) {
    BezierPatch patch = saddle(1);
    for (size_t column = 0; column < 4; column++)
        patch.point[3][column] = (Point3){0, 6, 0};
    calling("patch_vertex(patch, 0.25, 1)\nwith point[row][column] = (column, 2 * row, row * "
            "column), but all of row 3 at (0, 6, 0)");
    Vertex tip = patch_vertex(&patch, 0.25, 1);
    expect_point("Its position:", tip.position, (Point3){0, 6, 0});
    expect_near("Its v:", tip.v, 1);
    expect_near("The length of its normal:", norm(tip.normal), 1);
    expect_point("Its normal, which is that at (0.25025, 0.9995):", tip.normal,
                 patch_vertex(&patch, 0.25025, 0.9995).normal);
}

Test(bezier, a_patch_becomes_a_grid) {
    BezierPatch patch = saddle(0);
    for (size_t steps = 1; steps <= 3; steps++) {
        Mesh *mesh = used_mesh();
        calling("add_patch(mesh, patch, %zu)\nwith point[row][column] = (column, 2 * row, 0)",
                steps);
        expect_bool(add_patch(mesh, &patch, steps), true);
        expect_near("Its area:", expect_surface(mesh, (steps + 1) * (steps + 1), 2 * steps * steps),
                    18);
        double share = 1 / (double)steps;
        expect_vertex(mesh, 1, (Vertex){{3 * share, 0, 0}, {0, 0, 1}, share, 0});
        expect_vertex(mesh, steps + 1, (Vertex){{0, 6 * share, 0}, {0, 0, 1}, 0, share});
    }
    Mesh *full = used_mesh();
    full->limit = USED + 3;
    calling("add_patch(mesh, patch, 1), with room for 3 vertices");
    expect_bool(add_patch(full, &patch, 1), false);
}

static size_t attempt(void) {
    BezierPatch patch = saddle(0);
    Mesh mesh = {0};
    refuse_memory_soon();
    bool had_memory = add_patch(&mesh, &patch, 6);
    allow_memory();
    size_t made = had_memory ? mesh.vertex_count + mesh.triangle_count : OUT_OF_MEMORY;
    mesh_free(&mesh);
    return made;
}

Test(bezier, copes_when_memory_runs_out) {
    expect_coping_without_memory("add_patch(mesh, patch, 6)", attempt, 49 + 72);
}
