#include "skeleton.h"

#include "array.h"
#include "vector.h"

#include <stdlib.h>

bool skeleton_add_edge(Skeleton *skeleton, Edge edge) {
    Edge *edges = array_reserve(skeleton->edges, &skeleton->edge_capacity, skeleton->edge_count + 1,
                                sizeof edge);
    if (!edges)
        return false;
    skeleton->edges = edges;
    edges[skeleton->edge_count++] = edge;
    return true;
}

Point3 edge_direction(const Skeleton *skeleton, size_t edge) {
    const Point3 *points = skeleton->points.items;
    return normalised(minus(points[skeleton->edges[edge].to], points[skeleton->edges[edge].from]));
}

void skeleton_free(Skeleton *skeleton) {
    free(skeleton->points.items);
    free(skeleton->edges);
    free(skeleton->branch_points.items);
    free(skeleton->tips.items);
    *skeleton = (Skeleton){0};
}
