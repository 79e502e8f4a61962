#include "support/solid.h"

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
    suspect(mesh->vertex_count == 4,
            "No seam. The first vertex comes again at the end, with u = 1.");
    expect_mesh_size(mesh, 5, 0);
    suspect(fabs(mesh->vertices[1].normal.y - 0.0274) < 1e-3,
            "Radians taken for degrees. rotate_about takes degrees.");
    const Point3 normals[] = {{1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}, {1, 0, 0}};
    for (size_t k = 0; k < 5; k++) {
        Vertex vertex = mesh->vertices[k];
        expect_point(show("The position of vertex %zu:", k).text, vertex.position,
                     (Point3){2 * normals[k].x, 2 * normals[k].y, 5});
        expect_point(show("The normal of vertex %zu:", k).text, vertex.normal, normals[k]);
        expect_text(show("u and v of vertex %zu:", k).text, show("%g %g", vertex.u, vertex.v).text,
                    show("%g 7", (double)k / 4).text);
    }
}

Test(rings, take_any_number_of_sides) {
    Mesh *mesh = new_mesh();
    ring_at(mesh, 0, 16, 0, &(Random){0});
    expect_mesh_size(mesh, 17, 0);
    suspect(near(mesh->vertices[1].normal.y, 0.37460659342),
            "Integer division. 360 / 16 is 22 in C: divide in doubles.");
    expect_point("The normal of vertex 1:", mesh->vertices[1].normal,
                 (Point3){0.92387953251, 0.38268343237, 0});
}

Test(rings, are_rough_but_closed) {
    Mesh *mesh = new_mesh();
    ring_at(mesh, 0, 4, 0.5, &(Random){0});
    expect_mesh_size(mesh, 5, 0);
    expect_point("Vertex 0, where random_signed gives 0.7666216164:", mesh->vertices[0].position,
                 (Point3){2.7666216164, 0, 0});
    expect_point("Vertex 1, where random_signed gives -0.1369440059:", mesh->vertices[1].position,
                 (Point3){0, 1.8630559941, 0});
    suspect(true,
            "The seam is torn. The last vertex must be a copy of the first, not a new random one.");
    expect_point("The last vertex:", mesh->vertices[4].position, mesh->vertices[0].position);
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
