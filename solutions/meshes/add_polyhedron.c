#include "meshes.h"

/* a, b and c are directions of length 1. Each `splits` makes four faces of one. */
static bool add_face(Mesh *mesh, Point3 centre, double radius, Point3 a, Point3 b, Point3 c,
                     int splits) {
    if (splits > 0) {
        Point3 ab = normalised(plus(a, b)), bc = normalised(plus(b, c)),
               ca = normalised(plus(c, a));
        return add_face(mesh, centre, radius, a, ab, ca, splits - 1) &&
               add_face(mesh, centre, radius, ab, b, bc, splits - 1) &&
               add_face(mesh, centre, radius, ca, bc, c, splits - 1) &&
               add_face(mesh, centre, radius, ab, bc, ca, splits - 1);
    }
    const Point3 corners[] = {a, b, c};
    size_t first = mesh->vertex_count;
    for (size_t i = 0; i < 3; i++)
        if (!mesh_add_vertex(mesh,
                             (Vertex){plus(centre, times(radius, corners[i])), corners[i], 0, 0}))
            return false;
    return mesh_add_triangle(mesh, first, first + 1, first + 2);
}

bool add_polyhedron(Mesh *mesh, Point3 centre, double radius, size_t faces) {
    bool added = true;
    for (size_t i = 0; added && i < 20; i++) {
        const uint32_t *corner = ICOSAHEDRON_FACES[i].corner;
        added = add_face(mesh, centre, radius, normalised(ICOSAHEDRON_CORNERS[corner[0]]),
                         normalised(ICOSAHEDRON_CORNERS[corner[1]]),
                         normalised(ICOSAHEDRON_CORNERS[corner[2]]), faces == 80);
    }
    return added;
}
