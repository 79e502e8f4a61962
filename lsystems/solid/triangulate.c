/* Cuts a polygon into triangles by clipping ears: corners that can go without touching the rest. */
#include "triangulate.h"

#include "lab/given/vector.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

/* Looking for ears is cubic at worst, so a polygon with more corners becomes a plain fan. */
enum { MOST_CLIPPED = 400 };

static double turn_at(Point3 a, Point3 b, Point3 c, Point3 normal) {
    return dot(cross(minus(b, a), minus(c, a)), normal);
}

static bool is_ear(const Point3 *corners, const size_t *left, size_t count, size_t at,
                   Point3 normal, double tiny) {
    Point3 a = corners[left[(at + count - 1) % count]], b = corners[left[at]],
           c = corners[left[(at + 1) % count]];
    bool ear = turn_at(a, b, c, normal) >= -tiny;
    for (size_t k = 2; ear && k + 1 < count; k++) {
        Point3 other = corners[left[(at + k) % count]];
        ear = turn_at(a, b, other, normal) <= tiny || turn_at(b, c, other, normal) <= tiny ||
              turn_at(c, a, other, normal) < -tiny;
    }
    return ear;
}

bool add_polygon(Mesh *mesh, const Point3 *corners, size_t count) {
    Point3 normal = {0};
    for (size_t i = 1; i + 1 < count; i++)
        normal =
            plus(normal, cross(minus(corners[i], corners[0]), minus(corners[i + 1], corners[0])));
    double tiny = 1e-9 * norm(normal);
    if (!(tiny > 0))
        return true;
    normal = normalised(normal);
    size_t first = mesh->vertex_count, *left = allocate(count, sizeof *left);
    bool added = true;
    for (size_t i = 0; added && i < count; i++) {
        left[i] = i;
        added = mesh_add_vertex(mesh, (Vertex){corners[i], normal, 0, 0});
    }
    for (; added && count >= 3; count--) {
        size_t at = count - 1;
        while (count <= MOST_CLIPPED && at > 0 && !is_ear(corners, left, count, at, normal, tiny))
            at--;
        size_t before = left[(at + count - 1) % count], after = left[(at + 1) % count];
        if (fabs(turn_at(corners[before], corners[left[at]], corners[after], normal)) > tiny)
            added = mesh_add_triangle(mesh, first + before, first + left[at], first + after);
        memmove(left + at, left + at + 1, (count - at - 1) * sizeof *left);
    }
    free(left);
    return added;
}
