/* A plant as a graph: each point once, and edges that name their points by index.
 * Start with `Skeleton skeleton = {0};` and end with skeleton_free. */
#ifndef LAB_SKELETON_H
#define LAB_SKELETON_H

#include "drawing.h"

typedef struct {
    size_t from, to;
    double from_radius, to_radius;
    size_t next; /* the later edge that carries this limb on from `to`, or NONE */
} Edge;

typedef struct {
    Points points;
    Edge *edges;
    size_t edge_count, edge_capacity;
    Indices branch_points; /* where two or more edges start */
    Indices tips;          /* where an edge ends and none starts */
} Skeleton;

/* False: out of memory. */
bool skeleton_add_edge(Skeleton *skeleton, Edge edge);

/* Of length 1. */
Point3 edge_direction(const Skeleton *skeleton, size_t edge);

void skeleton_free(Skeleton *skeleton);

#endif
