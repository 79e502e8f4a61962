#include "support/solid.h"

#include "tests/harness/check_limits.h"

TestSuite(skin, .init = guard_begin, .fini = guard_end);

static const Point3 POINTS[] = {{0, 0, 0}, {0, 10, 0}, {0, 10, 10}, {10, 10, 10}, {-10, 10, 0}};
static const Edge EDGES[] = {
    {0, 1, 1, 0.8, 1}, {1, 2, 0.8, 0.5, 2}, {2, 3, 0.5, 0.25, NONE}, {1, 4, 0.1, 0.05, NONE}};

static const Mesh *skinned(size_t edges, double roughness) {
    Skeleton *skeleton = skeleton_of(POINTS, 5, EDGES, edges);
    skeleton->edges[edges - 1].next = NONE;
    Mesh *mesh = new_mesh();
    calling("skin(%s, {4 sides at radius 1, roughness %g}, random, out)\nwith the points %s",
            show_edges(skeleton, true).text, roughness, show_points(&skeleton->points).text);
    expect_bool(skin(skeleton, (SkinOptions){4, 1, roughness}, &(Random){0}, mesh), true);
    return mesh;
}

static const Point3 WINDING[] = {{0, 0, 0}, {0, 9, 0}, {0, 9, 9}, {9, 9, 9}, {7, 2, 5}, {9, 0, -4}};

static const Mesh *winding_tube(void) {
    static const Edge edges[] = {
        {0, 1, 1, 1, 1}, {1, 2, 1, 1, 2}, {2, 3, 1, 1, 3}, {3, 4, 1, 1, 4}, {4, 5, 1, 1, NONE}};
    Skeleton *skeleton = skeleton_of(WINDING, 6, edges, 5);
    Mesh *mesh = new_mesh();
    calling("skin(one limb of radius 1, {4 sides at radius 1}, random, out)\nwith the points %s",
            show_points(&skeleton->points).text);
    expect_bool(skin(skeleton, (SkinOptions){4, 1, 0}, &(Random){0}, mesh), true);
    return mesh;
}

/* The contract of version 1.0 projected `across` and had no mitres. An answer keeps its points if
 * it puts the last rings of the winding tube exactly where that did. */
static bool follows_first_contract(void) {
    const Mesh *mesh = winding_tube();
    return mesh->vertex_count == 32 &&
           near_point(mesh->vertices[20].position,
                      (Point3){6.61541079815, 1.25979928953, 5.55153789901}) &&
           near_point(mesh->vertices[25].position,
                      (Point3){8.67621237097, -0.93628804932, -3.86388879549});
}

Test(skin, wraps_one_edge) {
    const Mesh *mesh = skinned(1, 0);
    expect_mesh_size(mesh, 12, 16);
    expect_point("Vertex 0:", mesh->vertices[0].position, (Point3){-1, 0, 0});
    expect_point("Vertex 5, the first of the second ring:", mesh->vertices[5].position,
                 (Point3){-0.8, 10, 0});
    expect_text("Its v:", show("%.6f", mesh->vertices[5].v).text, "1.591549");
    expect_point("The apex at the start:", mesh->vertices[10].position, (Point3){0, -1, 0});
    expect_point("The apex at the end:", mesh->vertices[11].position, (Point3){0, 10.8, 0});
    expect_outward(mesh, 0);
    expect_closed(mesh);
    expect_text("u and v of the first apex:",
                show("%g %g", mesh->vertices[10].u, mesh->vertices[10].v).text, "0.5 0");
    expect_text("v of the first ring:", show("%g", mesh->vertices[0].v).text, "0");
}

Test(skin, mitres_a_corner) {
    bool is_mitred = !follows_first_contract();
    const Mesh *mesh = skinned(2, 0);
    expect_mesh_size(mesh, 17, 24);
    expect_point("Vertex 5, at the side of the joint:", mesh->vertices[5].position,
                 (Point3){-0.8, 10, 0});
    if (is_mitred)
        expect_point("Vertex 8, on the outside of the joint:", mesh->vertices[8].position,
                     (Point3){0, 10.8, -0.8});
}

Test(skin, bends_with_no_gap_or_twist) {
    bool is_mitred = !follows_first_contract();
    const Mesh *mesh = skinned(3, 0);
    expect_mesh_size(mesh, 22, 32);
    if (is_mitred) {
        expect_point("Vertex 6, at the first joint:", mesh->vertices[6].position,
                     (Point3){0, 9.2, 0.8});
        expect_point("Vertex 10, at the second joint:", mesh->vertices[10].position,
                     (Point3){-0.5, 10, 10.5});
    }
    expect_point("The normal of vertex 10, at the second joint:", mesh->vertices[10].normal,
                 (Point3){-0.70710678119, 0, 0.70710678119});
    expect_text("The v of the last ring and of the apex at the end:",
                show("%.5f %.5f", mesh->vertices[15].v, mesh->vertices[21].v).text,
                "6.76409 6.76409");
    expect_point("That apex:", mesh->vertices[21].position, (Point3){10.25, 10, 10});
    expect_outward(mesh, 0);
    expect_closed(mesh);
}

Test(skin, gives_each_limb_its_own_tube) {
    const Mesh *mesh = skinned(4, 0.1);
    expect_mesh_size(mesh, 32, 44);
    expect_point("Vertex 0, where random_signed gives 0.7666216164:", mesh->vertices[0].position,
                 (Point3){-1.07666216164, 0, 0});
    expect_outward(mesh, 0);
    expect_closed(mesh);
    expect_point("The normal of vertex 10, at the second joint:", mesh->vertices[10].normal,
                 (Point3){-0.70710678119, 0, 0.70710678119});
}

/* With one radius throughout, each vertex lies straight ahead of the one in the ring before. */
Test(skin, keeps_its_width_round_any_corner) {
    bool is_mitred = !follows_first_contract();
    const Mesh *mesh = winding_tube();
    expect_mesh_size(mesh, 32, 48);
    for (size_t i = 5; is_mitred && i < 30; i++)
        expect_point(show("The direction from vertex %zu to vertex %zu:", i - 5, i).text,
                     normalised(minus(mesh->vertices[i].position, mesh->vertices[i - 5].position)),
                     normalised(minus(WINDING[i / 5], WINDING[i / 5 - 1])));
    expect_closed(mesh);
}

static size_t attempt(void) {
    Skeleton *skeleton = skeleton_of(POINTS, 5, EDGES, 4);
    Mesh mesh = {0};
    refuse_memory_soon();
    bool had_memory = skin(skeleton, (SkinOptions){4, 1, 0}, &(Random){0}, &mesh);
    allow_memory();
    size_t made = had_memory ? mesh.vertex_count + mesh.triangle_count : OUT_OF_MEMORY;
    mesh_free(&mesh);
    return made;
}

Test(skin, copes_when_memory_runs_out) {
    expect_coping_without_memory(
        "skin(a limb of 3 edges and a twig, {4 sides at radius 1}, random, out)", attempt, 32 + 44);
}
