#include "models.h"

bool add_unit_sphere(Mesh *mesh, size_t rings) {
    size_t columns = 2 * rings + 1;
    bool added = true;
    for (size_t row = 0; added && row <= rings; row++) {
        for (size_t column = 0; added && column < columns; column++) {
            double u = (double)column / (double)(columns - 1), v = (double)row / (double)rings;
            double reach = sin(M_PI * v);
            Point3 normal = {-reach * sin(2 * M_PI * u), -cos(M_PI * v),
                             -reach * cos(2 * M_PI * u)};
            size_t here = mesh->vertex_count, below = here - columns;
            added = mesh_add_vertex(mesh, (Vertex){times(0.5, normal), normal, u, v});
            if (row > 1 && column > 0)
                added = added && mesh_add_triangle(mesh, below - 1, below, here);
            if (row > 0 && row < rings && column > 0)
                added = added && mesh_add_triangle(mesh, below - 1, here, here - 1);
        }
    }
    return added;
}

bool add_unit_disc(Mesh *mesh, size_t sides) {
    const Point3 front = {0, 0, 1};
    size_t centre = mesh->vertex_count;
    bool added = mesh_add_vertex(mesh, (Vertex){{0, 0, 0}, front, 0.5, 0.5});
    for (size_t i = 0; added && i < sides; i++) {
        double angle = 2 * M_PI * (double)i / (double)sides, x = cos(angle) / 2, y = sin(angle) / 2;
        added = mesh_add_vertex(mesh, (Vertex){{x, y, 0}, front, x + 0.5, y + 0.5}) &&
                mesh_add_triangle(mesh, centre, centre + 1 + i, centre + 1 + (i + 1) % sides);
    }
    return added;
}

static bool add_side(Mesh *mesh, Point3 normal) {
    static const Point2 corners[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    Point3 up = normal.y == 0 ? (Point3){0, 1, 0} : (Point3){0, 0, 1}, right = cross(up, normal);
    Point3 middle = plus((Point3){0, 0.5, 0}, times(0.5, normal));
    size_t first = mesh->vertex_count;
    for (size_t i = 0; i < 4; i++) {
        Point2 at = corners[i];
        Point3 position = plus(middle, plus(times(at.x - 0.5, right), times(at.y - 0.5, up)));
        if (!mesh_add_vertex(mesh, (Vertex){position, normal, at.x, at.y}))
            return false;
    }
    return mesh_add_triangle(mesh, first, first + 1, first + 2) &&
           mesh_add_triangle(mesh, first, first + 2, first + 3);
}

bool add_unit_box(Mesh *mesh) {
    static const Point3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (size_t i = 0; i < 3; i++)
        if (!add_side(mesh, axes[i]) || !add_side(mesh, times(-1, axes[i])))
            return false;
    return true;
}
