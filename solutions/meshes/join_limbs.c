#include "meshes.h"

static double straightness(const Skeleton *skeleton, size_t edge, size_t next) {
    return dot(edge_direction(skeleton, edge), edge_direction(skeleton, next));
}

static bool carries_on_better(const Skeleton *skeleton, size_t edge, size_t candidate) {
    const Edge *edges = skeleton->edges;
    size_t best = edges[edge].next;
    if (straightness(skeleton, edge, candidate) <= -0.5)
        return false;
    if (best == NONE || edges[candidate].from_radius != edges[best].from_radius)
        return best == NONE || edges[candidate].from_radius > edges[best].from_radius;
    return straightness(skeleton, edge, candidate) > straightness(skeleton, edge, best);
}

bool join_limbs(Skeleton *skeleton) {
    /* For each point, the first edge so far that ends there. */
    size_t *arriving = malloc((skeleton->points.count + 1) * sizeof *arriving);
    if (!arriving)
        return false;
    for (size_t i = 0; i < skeleton->points.count; i++)
        arriving[i] = NONE;

    Edge *edges = skeleton->edges;
    for (size_t i = 0; i < skeleton->edge_count; i++) {
        size_t before = arriving[edges[i].from];
        if (before != NONE && carries_on_better(skeleton, before, i))
            edges[before].next = i;
        if (arriving[edges[i].to] == NONE)
            arriving[edges[i].to] = i;
    }
    for (size_t i = 0; i < skeleton->edge_count; i++)
        edges[i].to_radius =
            edges[i].next == NONE ? edges[i].from_radius / 2 : edges[edges[i].next].from_radius;
    free(arriving);
    return true;
}
