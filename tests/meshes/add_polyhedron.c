#include "support/solid.h"

#include "tests/harness/check_limits.h"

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
        Shown distance = show("%.6g", norm(minus(vertex.position, centre)));
        expect_text("A corner's distance from the centre:", distance.text, "2");
        if (strcmp(distance.text, "2") != 0)
            return;
        expect_text("Its u and v:", show("%g %g", vertex.u, vertex.v).text, "0 0");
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
    expect_ball(new_mesh(), (Point3){0, 0, 0}, 80);
}

Test(add_polyhedron, adds_to_what_is_there) {
    Mesh *mesh = new_mesh();
    expect_ball(mesh, (Point3){0, 0, 0}, 20);
    expect_ball(mesh, (Point3){9, 0, 0}, 20);
}

static size_t attempt(void) {
    Mesh mesh = {0};
    refuse_memory_soon();
    bool had_memory = add_polyhedron(&mesh, (Point3){0, 0, 0}, 2, 80);
    allow_memory();
    size_t made = had_memory ? mesh.triangle_count : OUT_OF_MEMORY;
    mesh_free(&mesh);
    return made;
}

Test(add_polyhedron, copes_when_memory_runs_out) {
    expect_coping_without_memory("add_polyhedron(mesh, (0, 0, 0), 2, 80)", attempt, 80);
}
