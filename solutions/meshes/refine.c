#include "meshes.h"

static double mix(double a, double b, double share) {
    return a + share * (b - a);
}

bool subdivide(Skeleton *skeleton, size_t pieces) {
    Edge *old = skeleton->edges;
    size_t old_count = skeleton->edge_count;
    skeleton->edges = NULL;
    skeleton->edge_count = skeleton->edge_capacity = 0;
    bool added = true;
    for (size_t e = 0; added && e < old_count; e++) {
        Point3 from = skeleton->points.items[old[e].from], to = skeleton->points.items[old[e].to];
        Edge piece = {.to = old[e].from, .to_radius = old[e].from_radius};
        for (size_t k = 1; added && k <= pieces; k++) {
            double share = (double)k / (double)pieces;
            piece = (Edge){piece.to, skeleton->points.count, piece.to_radius,
                           mix(old[e].from_radius, old[e].to_radius, share), e * pieces + k};
            if (k < pieces) {
                added = points_push(&skeleton->points, between(from, to, share));
            } else {
                piece.to = old[e].to;
                piece.next = old[e].next == NONE ? NONE : old[e].next * pieces;
            }
            added = added && skeleton_add_edge(skeleton, piece);
        }
    }
    free(old);
    return added;
}

bool smooth(Skeleton *skeleton) {
    /* All new values are worked out before any is stored: in parallel, as in W1. */
    struct {
        Point3 position;
        double radius;
    } *joints = calloc(skeleton->edge_count + 1, sizeof *joints);
    if (!joints)
        return false;
    Edge *edges = skeleton->edges;
    Point3 *points = skeleton->points.items;
    for (size_t e = 0; e < skeleton->edge_count; e++) {
        if (edges[e].next == NONE)
            continue;
        Edge next = edges[edges[e].next];
        joints[e].position =
            between(points[edges[e].to], between(points[edges[e].from], points[next.to], 0.5), 0.5);
        joints[e].radius = edges[e].from_radius / 4 + edges[e].to_radius / 2 + next.to_radius / 4;
    }
    for (size_t e = 0; e < skeleton->edge_count; e++) {
        if (edges[e].next == NONE)
            continue;
        points[edges[e].to] = joints[e].position;
        edges[e].to_radius = edges[edges[e].next].from_radius = joints[e].radius;
    }
    free(joints);
    return true;
}
