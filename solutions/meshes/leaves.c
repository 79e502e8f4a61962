#include "meshes.h"

bool add_leaf_card(Mesh *mesh, Leaf leaf, double length, double width, double degrees) {
    static const Point2 places[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    Point3 side = rotate_about(leaf.left, leaf.heading, degrees);
    size_t first = mesh->vertex_count;
    for (size_t i = 0; i < 4; i++) {
        double u = places[i].x, v = places[i].y;
        Point3 offset = plus(times((0.5 - u) * width, side), times(v * length, leaf.heading));
        if (!mesh_add_vertex(mesh, (Vertex){plus(leaf.position, times(leaf.size, offset)),
                                            cross(leaf.heading, side), u, v}))
            return false;
    }
    return mesh_add_triangle(mesh, first, first + 1, first + 2) &&
           mesh_add_triangle(mesh, first, first + 2, first + 3);
}

bool leaves_at_tips(const Skeleton *skeleton, Drawing *out) {
    bool *is_tip = calloc(skeleton->points.count + 1, sizeof *is_tip);
    bool added = is_tip != NULL;
    for (size_t i = 0; added && i < skeleton->tips.count; i++)
        is_tip[skeleton->tips.items[i]] = true;
    for (size_t e = 0; added && e < skeleton->edge_count; e++) {
        size_t end = skeleton->edges[e].to;
        if (!is_tip[end])
            continue;
        Point3 heading = edge_direction(skeleton, e), left = any_perpendicular(heading);
        left = frame_axis(level_frame(frame_of(heading, left, cross(heading, left))), LEFT);
        added = drawing_add_leaf(out, (Leaf){skeleton->points.items[end], heading, left, 1, 0});
    }
    free(is_tip);
    return added;
}
