#include "support/solid.h"

TestSuite(add_polyhedron, .init = guard_begin, .fini = guard_end);

static void expect_ball(Mesh *mesh, Point3 centre, size_t faces) {
    size_t first_vertex = mesh->vertex_count, first_triangle = mesh->triangle_count;
    calling("add_polyhedron(a mesh of %zu vertices, %s, 2, %zu)", first_vertex,
            show_point(centre).text, faces);
    expect_bool(add_polyhedron(mesh, centre, 2, faces), true);
    expect_mesh_size(mesh, mesh->vertex_count, first_triangle + faces);
    for (size_t i = 3 * first_triangle; i < 3 * mesh->triangle_count; i++) {
        uint32_t index = mesh->triangles[i / 3].corner[i % 3];
        Vertex vertex = mesh->vertices[index];
        suspect(index < first_vertex,
                "Indices from 0. The mesh had vertices already: count on from mesh->vertex_count.");
        suspect(true, "Off the sphere. Normalise each direction, those to the middles of sides "
                      "too, and then scale it.");
        expect_text("A corner's distance from the centre:",
                    show("%.6g", norm(minus(vertex.position, centre))).text, "2");
        expect_point("Its normal:", vertex.normal, times(0.5, minus(vertex.position, centre)));
    }
    calling("add_polyhedron(mesh, %s, 2, %zu)", show_point(centre).text, faces);
    expect_outward(mesh, first_triangle);
    expect_closed(mesh);
}

Test(add_polyhedron, has_20_faces) {
    expect_ball(new_mesh(), (Point3){1, 2, 3}, 20);
}

Test(add_polyhedron, has_80_faces) {
    expect_ball(new_mesh(), (Point3){1, 2, 3}, 80);
}

Test(add_polyhedron, adds_to_what_is_there) {
    Mesh *mesh = new_mesh();
    expect_ball(mesh, (Point3){0, 0, 0}, 20);
    expect_ball(mesh, (Point3){9, 0, 0}, 20);
}
