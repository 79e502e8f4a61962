#include "support/cases.h"

TestSuite(shapes, .init = guard_begin, .fini = guard_end);

Test(shapes, a_disc_is_a_fan) {
    Mesh *mesh = used_mesh();
    calling("add_unit_disc(mesh, 4)");
    expect_bool(add_unit_disc(mesh, 4), true);
    expect_near("Its area:", expect_surface(mesh, 5, 4), 0.5);
    expect_vertex(mesh, 0, (Vertex){{0, 0, 0}, {0, 0, 1}, 0.5, 0.5});
    expect_vertex(mesh, 1, (Vertex){{0.5, 0, 0}, {0, 0, 1}, 1, 0.5});
    expect_vertex(mesh, 2, (Vertex){{0, 0.5, 0}, {0, 0, 1}, 0.5, 1});
    mesh = used_mesh();
    calling("add_unit_disc(mesh, 12)");
    expect_bool(add_unit_disc(mesh, 12), true);
    expect_near("Its area:", expect_surface(mesh, 13, 12), 0.75);
}

Test(shapes, a_sphere_of_two_rings_is_an_octahedron) {
    Mesh *mesh = used_mesh();
    calling("add_unit_sphere(mesh, 2)");
    expect_bool(add_unit_sphere(mesh, 2), true);
    expect_near("Its area:", expect_surface(mesh, 15, 8), sqrt(3));
    expect_vertex(mesh, 1, (Vertex){{0, -0.5, 0}, {0, -1, 0}, 0.25, 0});
    expect_vertex(mesh, 5, (Vertex){{0, 0, -0.5}, {0, 0, -1}, 0, 0.5});
    expect_vertex(mesh, 6, (Vertex){{-0.5, 0, 0}, {-1, 0, 0}, 0.25, 0.5});
    expect_vertex(mesh, 14, (Vertex){{0, 0.5, 0}, {0, 1, 0}, 1, 1});
}

Test(shapes, a_finer_sphere_is_round) {
    Mesh *mesh = used_mesh();
    calling("add_unit_sphere(mesh, 6)");
    expect_bool(add_unit_sphere(mesh, 6), true);
    expect_surface(mesh, 91, 120);
    expect_vertex(mesh, 22,
                  (Vertex){{0.25, -sqrt(3) / 4, 0}, {0.5, -sqrt(3) / 2, 0}, 0.75, 1.0 / 6});
    for (size_t i = USED; i < mesh->vertex_count; i++)
        expect_near("A vertex's distance from the origin:", norm(mesh->vertices[i].position), 0.5);
}

Test(shapes, a_box_stands_on_the_origin) {
    Mesh *mesh = used_mesh();
    calling("add_unit_box(mesh)");
    expect_bool(add_unit_box(mesh), true);
    expect_near("Its area:", expect_surface(mesh, 24, 12), 6);
    bool seen[6][4] = {{false}};
    for (size_t i = USED; i < mesh->vertex_count; i++) {
        Vertex vertex = mesh->vertices[i];
        Point3 away = minus(vertex.position, (Point3){0, 0.5, 0}), n = vertex.normal;
        expect_point("How far a vertex is from (0, 0.5, 0), along each axis:",
                     (Point3){fabs(away.x), fabs(away.y), fabs(away.z)}, (Point3){0.5, 0.5, 0.5});
        expect_near("The length of a normal:", norm(n), 1);
        expect_near("How far a vertex is out along its normal:", dot(away, n), 0.5);
        expect_point("How far u and v are from 0.5:",
                     (Point3){fabs(vertex.u - 0.5), fabs(vertex.v - 0.5), 0},
                     (Point3){0.5, 0.5, 0});
        bool *corner = &seen[(fabs(n.y) > 0.5) + 2 * (fabs(n.z) > 0.5) + 3 * (n.x + n.y + n.z < 0)]
                            [(vertex.u > 0.5) + 2 * (vertex.v > 0.5)];
        if (*corner)
            fail("Two vertices with the normal %s have u = %g and v = %g.", show_rounded(n).text,
                 vertex.u, vertex.v);
        *corner = true;
    }
}

Test(shapes, reports_a_full_mesh) {
    const size_t rooms[] = {0, 1, 4, 8};
    for (size_t i = 0; i < 12; i++) {
        Mesh *mesh = used_mesh();
        mesh->limit = USED + rooms[i / 3];
        calling("%s, with room for %zu vertices",
                i % 3 == 0   ? "add_unit_disc(mesh, 8)"
                : i % 3 == 1 ? "add_unit_sphere(mesh, 2)"
                             : "add_unit_box(mesh)",
                rooms[i / 3]);
        expect_bool(i % 3 == 0   ? add_unit_disc(mesh, 8)
                    : i % 3 == 1 ? add_unit_sphere(mesh, 2)
                                 : add_unit_box(mesh),
                    false);
    }
}
