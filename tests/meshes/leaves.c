#include "support/solid.h"

#include "tests/harness/check_limits.h"

TestSuite(leaves, .init = guard_begin, .fini = guard_end);

static const Vertex *card(Mesh *mesh, double degrees) {
    size_t cards = mesh->vertex_count / 4;
    calling("add_leaf_card(mesh, {at (0, 0, 5), heading y, left -x, size 2}, 3, 1, %g)", degrees);
    expect_bool(add_leaf_card(mesh, (Leaf){{0, 0, 5}, {0, 1, 0}, {-1, 0, 0}, 2, 0}, 3, 1, degrees),
                true);
    expect_mesh_size(mesh, 4 * cards + 4, 2 * cards + 2);
    return mesh->vertices + 4 * cards;
}

Test(leaves, are_rectangles_on_their_stalks) {
    Mesh *mesh = new_mesh();
    const Vertex *vertices = card(mesh, 0);
    const Point3 corners[] = {{-1, 0, 5}, {1, 0, 5}, {1, 6, 5}, {-1, 6, 5}};
    for (size_t k = 0; k < 4; k++) {
        expect_point(show("The position of vertex %zu:", k).text, vertices[k].position, corners[k]);
        expect_point("Its normal:", vertices[k].normal, (Point3){0, 0, 1});
        expect_text("Its u and v:", show("%g %g", vertices[k].u, vertices[k].v).text,
                    show("%d %d", k == 1 || k == 2, k >= 2).text);
    }
    expect_outward(mesh, 0);
    double area = 0;
    unsigned named = 0;
    for (size_t i = 0; i < 2; i++) {
        const uint32_t *corner = mesh->triangles[i].corner;
        Point3 a = vertices[corner[0]].position;
        area += norm(cross(minus(vertices[corner[1]].position, a),
                           minus(vertices[corner[2]].position, a))) /
                2;
        named ^= 1U << corner[0] | 1U << corner[1] | 1U << corner[2];
    }
    if (!near(area, 12) || (named != 5 && named != 10))
        fail("The two triangles do not cover the rectangle. They must share one of its diagonals.");
}

Test(leaves, look_narrower_when_turned) {
    Mesh *mesh = new_mesh();
    card(mesh, 0);
    const Vertex *vertices = card(mesh, 60);
    expect_text("Its width as seen from the front, 2 cos 60:",
                show("%.6g", vertices[1].position.x - vertices[0].position.x).text, "1");
    expect_point("Vertex 0:", vertices[0].position, (Point3){-0.5, 0, 5.86602540378});
    expect_point("Its normal:", vertices[0].normal, (Point3){0.86602540378, 0, 0.5});
    if (mesh->triangles[2].corner[0] < 4 || mesh->triangles[3].corner[0] < 4)
        fail("This is the mesh's second leaf, but its triangles name vertices of the first.");
    expect_point("Vertex 0:", card(mesh, 90)[0].position, (Point3){0, 0, 6});
    expect_outward(mesh, 0);
    mesh = new_mesh();
    calling("add_leaf_card(mesh, {at (0, 0, 0), heading y, left x, size 1}, 1, 4, 0)");
    expect_bool(add_leaf_card(mesh, (Leaf){{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, 1, 0}, 1, 4, 0), true);
    expect_point("Vertex 0:", mesh->vertices[0].position, (Point3){2, 0, 0});
}

Test(leaves, grow_at_tips) {
    Skeleton *skeleton =
        skeleton_of((Point3[]){{0, 0, 0}, {0, 1, 0}, {2, 1, 0}, {0, 3, 0}}, 4,
                    (Edge[]){{0, 1, 1, 1, 2}, {1, 2, 1, 1, NONE}, {1, 3, 1, 1, NONE}}, 3);
    indices_push(&skeleton->tips, 2);
    indices_push(&skeleton->tips, 3);
    Drawing *out = drawing_of(NULL, 0);
    calling("leaves_at_tips(%s, out)\nwith the points %s", show_edges(skeleton, false).text,
            show_points(&skeleton->points).text);
    expect_bool(leaves_at_tips(skeleton, out), true);
    expect_count("The number of leaves:", out->leaf_count, 2);
    expect_point("The first one's position:", out->leaves[0].position, (Point3){2, 1, 0});
    expect_point("Its heading:", out->leaves[0].heading, (Point3){1, 0, 0});
    expect_point("Its left:", out->leaves[0].left, (Point3){0, 0, -1});
    expect_point("The second one's left:", out->leaves[1].left, (Point3){-1, 0, 0});
    expect_number(out->leaves[1].size, 1);
    expect_count("Its colour:", (uint64_t)out->leaves[1].colour, 0);
    skeleton = skeleton_of((Point3[]){{0, 0, 0}, {3, 0, 0}}, 2, &(Edge){0, 1, 1, 1, NONE}, 1);
    indices_push(&skeleton->tips, 1);
    calling("leaves_at_tips(a single edge, out), after that");
    expect_bool(leaves_at_tips(skeleton, out), true);
    expect_count("The number of leaves:", out->leaf_count, 3);
}

static size_t attempt(void) {
    Skeleton *skeleton = skeleton_of((Point3[]){{0, 1, 0}, {0, 0, 0}, {2, 0, 0}}, 3,
                                     (Edge[]){{1, 0, 1, 1, NONE}, {1, 2, 1, 1, NONE}}, 2);
    indices_push(&skeleton->tips, 0);
    indices_push(&skeleton->tips, 2);
    Drawing out = {0};
    Mesh mesh = {0};
    refuse_memory_soon();
    bool had_memory = leaves_at_tips(skeleton, &out);
    for (size_t i = 0; had_memory && i < 5; i++)
        had_memory = add_leaf_card(&mesh, (Leaf){{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, 1, 0}, 1, 1, 0);
    allow_memory();
    size_t made =
        had_memory ? out.leaf_count + mesh.vertex_count + mesh.triangle_count : OUT_OF_MEMORY;
    drawing_free(&out);
    mesh_free(&mesh);
    return made;
}

Test(leaves, copes_when_memory_runs_out) {
    expect_coping_without_memory("leaves_at_tips on 2 tips, then add_leaf_card 5 times", attempt,
                                 2 + 20 + 10);
}
