#include "support/solid.h"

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
}

Test(skin, bends_with_no_gap_or_twist) {
    const Mesh *mesh = skinned(3, 0);
    suspect(mesh->vertex_count > 22,
            "A tube for each edge. A limb is one tube, and a joint has one ring.");
    expect_mesh_size(mesh, 22, 32);
    suspect(near(mesh->vertices[6].position.y, 10),
            "The ring at a joint is not tilted. Its axis lies halfway between the two directions.");
    expect_point("Vertex 6, at the first joint:", mesh->vertices[6].position,
                 (Point3){0, 9.43431457505, 0.56568542495});
    suspect(fabs(norm(mesh->vertices[10].normal) - 1) > 1e-6 ||
                fabs(norm(minus(mesh->vertices[10].position, POINTS[2])) - 0.5) > 1e-6,
            "A ring of the wrong size. Normalise `across` after you take its part along the axis "
            "away.");
    suspect(near(fabs(mesh->vertices[10].normal.y), 1),
            "The tube twists. Carry `across` on from the ring before; do not choose it afresh.");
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
    suspect(mesh->vertex_count == 34,
            "A twig with as many sides as the trunk. Ask skin_sides for each limb.");
    expect_mesh_size(mesh, 32, 44);
    expect_point("Vertex 0, where random_signed gives 0.7666216164:", mesh->vertices[0].position,
                 (Point3){-1.07666216164, 0, 0});
    expect_outward(mesh, 0);
    expect_closed(mesh);
}
