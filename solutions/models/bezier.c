#include "models.h"

/* De Casteljau's method: points between points, until one is left. */
static Point3 quadratic(Point3 a, Point3 b, Point3 c, double t) {
    return between(between(a, b, t), between(b, c, t), t);
}

Point3 bezier_point(const Point3 control[4], double t) {
    return between(quadratic(control[0], control[1], control[2], t),
                   quadratic(control[1], control[2], control[3], t), t);
}

Point3 bezier_tangent(const Point3 control[4], double t) {
    return times(3, quadratic(minus(control[1], control[0]), minus(control[2], control[1]),
                              minus(control[3], control[2]), t));
}

static Vertex vertex_at(const BezierPatch *patch, double u, double v) {
    Point3 points[4], slopes[4];
    for (size_t row = 0; row < 4; row++) {
        points[row] = bezier_point(patch->point[row], u);
        slopes[row] = bezier_tangent(patch->point[row], u);
    }
    Point3 normal = cross(bezier_point(slopes, v), bezier_tangent(points, v));
    return (Vertex){bezier_point(points, v), normalised(normal), u, v};
}

Vertex patch_vertex(const BezierPatch *patch, double u, double v) {
    Vertex vertex = vertex_at(patch, u, v);
    if (norm(vertex.normal) == 0)
        vertex.normal = vertex_at(patch, u + (0.5 - u) / 1000, v + (0.5 - v) / 1000).normal;
    return vertex;
}

bool add_patch(Mesh *mesh, const BezierPatch *patch, size_t steps) {
    for (size_t row = 0; row <= steps; row++) {
        for (size_t column = 0; column <= steps; column++) {
            size_t here = mesh->vertex_count, below = here - (steps + 1);
            double u = (double)column / (double)steps, v = (double)row / (double)steps;
            if (!mesh_add_vertex(mesh, patch_vertex(patch, u, v)))
                return false;
            if (row > 0 && column > 0 &&
                !(mesh_add_triangle(mesh, below - 1, below, here) &&
                  mesh_add_triangle(mesh, below - 1, here, here - 1)))
                return false;
        }
    }
    return true;
}
