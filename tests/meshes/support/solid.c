#include "solid.h"

enum { MOST = 32 };

Skeleton *skeleton_of(const Point3 *points, size_t point_count, const Edge *edges,
                      size_t edge_count) {
    static Skeleton skeletons[MOST];
    static size_t used;
    cr_assert_lt(used, MOST);
    Skeleton *skeleton = &skeletons[used++];
    for (size_t i = 0; i < point_count; i++)
        points_push(&skeleton->points, points[i]);
    for (size_t i = 0; i < edge_count; i++)
        skeleton_add_edge(skeleton, edges[i]);
    Points *own = &skeleton->points;
    own->items = without_spare_room(own->items, own->count, &own->capacity, sizeof(Point3));
    skeleton->edges =
        without_spare_room(skeleton->edges, edge_count, &skeleton->edge_capacity, sizeof(Edge));
    return skeleton;
}

Mesh *new_mesh(void) {
    static Mesh meshes[MOST];
    static size_t used;
    cr_assert_lt(used, MOST);
    return &meshes[used++];
}

Shown show_edges(const Skeleton *skeleton, bool details) {
    Shown shown = {""};
    for (size_t i = 0; i < skeleton->edge_count && i < 40; i++) {
        Edge edge = skeleton->edges[i];
        show_more(&shown, "%s%zu>%zu", !i ? "" : details ? "; " : " ", edge.from, edge.to);
        if (details)
            show_more(&shown, " r%g..%g", edge.from_radius, edge.to_radius);
        if (details && edge.next != NONE)
            show_more(&shown, " next %zu", edge.next);
    }
    return shown;
}

Shown show_indices(const Indices *indices) {
    Shown shown = {""};
    for (size_t i = 0; i < indices->count; i++)
        show_more(&shown, "%s%zu", i ? " " : "", indices->items[i]);
    return shown;
}

Shown show_points(const Points *points) {
    Shown shown = {""};
    for (size_t i = 0; i < points->count; i++)
        show_more(&shown, "%s%s", i ? " " : "", show_rounded(points->items[i]).text);
    return shown;
}

void expect_mesh_size(const Mesh *mesh, size_t vertices, size_t triangles) {
    expect_count("The number of vertices:", mesh->vertex_count, vertices);
    expect_count("The number of triangles:", mesh->triangle_count, triangles);
    for (size_t i = 0; i < 3 * triangles; i++)
        if (mesh->triangles[i / 3].corner[i % 3] >= vertices)
            fail("Triangle %zu names vertex %u, but there are only %zu.", i / 3,
                 mesh->triangles[i / 3].corner[i % 3], vertices);
}

static Vertex corner_of(const Mesh *mesh, size_t triangle, size_t corner) {
    return mesh->vertices[mesh->triangles[triangle].corner[corner % 3]];
}

void expect_outward(const Mesh *mesh, size_t first) {
    for (size_t i = first; i < mesh->triangle_count; i++) {
        Vertex a = corner_of(mesh, i, 0), b = corner_of(mesh, i, 1), c = corner_of(mesh, i, 2);
        Point3 front = cross(minus(b.position, a.position), minus(c.position, a.position));
        if (dot(front, plus(a.normal, plus(b.normal, c.normal))) > 0)
            continue;
        fail("Triangle %zu faces against its normals. Seen from outside, its corners must run\n"
             "anticlockwise. They are %s, %s and %s.",
             i, show_rounded(a.position).text, show_rounded(b.position).text,
             show_rounded(c.position).text);
    }
}

void expect_closed(const Mesh *mesh) {
    for (size_t i = 0; i < 3 * mesh->triangle_count; i++) {
        Point3 from = corner_of(mesh, i / 3, i).position,
               to = corner_of(mesh, i / 3, i + 1).position;
        bool matched = false;
        for (size_t k = 0; k < 3 * mesh->triangle_count && !matched; k++)
            matched = near_point(corner_of(mesh, k / 3, k).position, to) &&
                      near_point(corner_of(mesh, k / 3, k + 1).position, from);
        if (!matched) {
            fail("The surface has a gap: triangle %zu has no neighbour along %s to %s.", i / 3,
                 show_rounded(from).text, show_rounded(to).text);
        }
    }
}
