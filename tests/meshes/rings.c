#include "support/solid.h"

#include "tests/harness/check_limits.h"

TestSuite(rings, .init = guard_begin, .fini = guard_end);

static void ring_at(Mesh *mesh, double height, size_t sides, double roughness, Random *random) {
    calling("add_ring(mesh, {centre (0, 0, %g), axis z, across x, radius 2, v 7}, %zu, %g, random)",
            height, sides, roughness);
    expect_bool(add_ring(mesh, (Ring){{0, 0, height}, {0, 0, 1}, {1, 0, 0}, 2, 7}, sides, roughness,
                         random),
                true);
}

Test(rings, go_round_the_axis) {
    Mesh *mesh = new_mesh();
    ring_at(mesh, 5, 4, 0, &(Random){0});
    expect_mesh_size(mesh, 5, 0);
    const Point3 normals[] = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {1, 0, 0}};
    for (size_t k = 0; k < 5; k++) {
        Vertex vertex = mesh->vertices[k];
        expect_point(show("The position of vertex %zu:", k).text, vertex.position,
                     (Point3){2 * normals[k].x, 2 * normals[k].y, 5});
        expect_point(show("The normal of vertex %zu:", k).text, vertex.normal, normals[k]);
        expect_text(show("u and v of vertex %zu:", k).text, show("%g %g", vertex.u, vertex.v).text,
                    show("%g 7", (double)k / 4).text);
    }
    ring_at(mesh, 1, 2, 0, &(Random){0});
    expect_mesh_size(mesh, 8, 0);
    expect_point("The position of vertex 6:", mesh->vertices[6].position, (Point3){-2, 0, 1});
    expect_point("The position of vertex 7:", mesh->vertices[7].position, (Point3){2, 0, 1});
    expect_text("u of vertex 6:", show("%g", mesh->vertices[6].u).text, "0.5");
}

Test(rings, take_any_number_of_sides) {
    Mesh *mesh = new_mesh();
    ring_at(mesh, 0, 16, 0, &(Random){0});
    expect_mesh_size(mesh, 17, 0);
    expect_point("The normal of vertex 1:", mesh->vertices[1].normal,
                 (Point3){0.92387953251, 0.38268343237, 0});
    mesh = new_mesh();
    ring_at(mesh, 0, 7, 0, &(Random){0});
    expect_point("The normal of vertex 1:", mesh->vertices[1].normal,
                 (Point3){0.62348980186, 0.78183148247, 0});
}

Test(rings, are_rough_but_closed) {
    Mesh *mesh = new_mesh();
    ring_at(mesh, 0, 4, 0.5, &(Random){0});
    expect_mesh_size(mesh, 5, 0);
    expect_point("Vertex 0, where random_signed gives 0.7666216164:", mesh->vertices[0].position,
                 (Point3){2.7666216164, 0, 0});
    expect_point("Vertex 1, where random_signed gives -0.1369440059:", mesh->vertices[1].position,
                 (Point3){0, 1.8630559941, 0});
    expect_point("The last vertex:", mesh->vertices[4].position, mesh->vertices[0].position);
    ring_at(mesh, 0, 3, 0.25, &(Random){1});
    expect_point("The last vertex:", mesh->vertices[8].position, mesh->vertices[5].position);
}

Test(rings, make_a_closed_tube) {
    Mesh *mesh = new_mesh();
    Random random = {0};
    ring_at(mesh, 3, 5, 0, &random);
    ring_at(mesh, 0, 5, 0, &random);
    calling("join_rings(mesh, 6, 0, 5), where the ring at 0 is the upper one");
    expect_bool(join_rings(mesh, 6, 0, 5), true);
    expect_mesh_size(mesh, 12, 10);
    expect_outward(mesh, 0);
    calling("close_ring on both ends of a tube of 5 sides");
    expect_bool(close_ring(mesh, 0, 5, (Vertex){{0, 0, 5}, {0, 0, 1}, 0, 0}, true), true);
    expect_bool(close_ring(mesh, 6, 5, (Vertex){{0, 0, -2}, {0, 0, -1}, 0, 0}, false), true);
    expect_mesh_size(mesh, 14, 20);
    expect_outward(mesh, 10);
    expect_closed(mesh);
}

static size_t attempt(void) {
    Mesh mesh = {0};
    Random random = {0};
    Ring ring = {{0, 0, 0}, {0, 0, 1}, {1, 0, 0}, 2, 7};
    refuse_memory_soon();
    bool had_memory = add_ring(&mesh, ring, 8, 0, &random) &&
                      add_ring(&mesh, ring, 6, 0, &random) &&
                      close_ring(&mesh, 0, 8, (Vertex){.u = 0}, true) && join_rings(&mesh, 0, 9, 6);
    allow_memory();
    size_t made = had_memory ? mesh.vertex_count + mesh.triangle_count : OUT_OF_MEMORY;
    mesh_free(&mesh);
    return made;
}

Test(rings, copes_when_memory_runs_out) {
    expect_coping_without_memory("add_ring twice, close_ring and join_rings", attempt, 17 + 20);
}
