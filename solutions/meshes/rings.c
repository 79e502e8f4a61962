#include "meshes.h"

bool add_ring(Mesh *mesh, Ring ring, size_t sides, double roughness, Random *random) {
    size_t first = mesh->vertex_count;
    for (size_t k = 0; k < sides; k++) {
        double u = (double)k / (double)sides;
        Point3 normal = rotate_about(ring.across, ring.axis, 360 * u);
        double distance = ring.radius * (1 + roughness * random_signed(random));
        if (!mesh_add_vertex(
                mesh, (Vertex){plus(ring.centre, times(distance, normal)), normal, u, ring.v}))
            return false;
    }
    /* The image's two sides meet here, so this place needs two values of u. */
    Vertex seam = mesh->vertices[first];
    seam.u = 1;
    return mesh_add_vertex(mesh, seam);
}

bool join_rings(Mesh *mesh, size_t lower, size_t upper, size_t sides) {
    for (size_t k = 0; k < sides; k++)
        if (!mesh_add_triangle(mesh, lower + k, lower + k + 1, upper + k + 1) ||
            !mesh_add_triangle(mesh, lower + k, upper + k + 1, upper + k))
            return false;
    return true;
}

bool close_ring(Mesh *mesh, size_t first, size_t sides, Vertex apex, bool at_end) {
    size_t tip = mesh->vertex_count;
    bool added = mesh_add_vertex(mesh, apex);
    for (size_t k = first; added && k < first + sides; k++)
        added = at_end ? mesh_add_triangle(mesh, k, k + 1, tip)
                       : mesh_add_triangle(mesh, k + 1, k, tip);
    return added;
}
