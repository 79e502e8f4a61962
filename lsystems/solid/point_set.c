#include "point_set.h"

#include "lab/given/vector.h"

#include <stdlib.h>

static Bounds bounds_of(const BoxTree *tree, size_t item) {
    const PointSet *set = (const PointSet *)tree;
    return set->taken[item] ? NO_BOUNDS : bounds_around(set->points[item], 0);
}

static double distance_of(const BoxTree *tree, size_t item, Point3 point) {
    const PointSet *set = (const PointSet *)tree;
    return set->taken[item] ? INFINITY : norm(minus(set->points[item], point));
}

bool point_set_init(PointSet *set, const Point3 *points, size_t count) {
    *set = (PointSet){
        {bounds_of, distance_of, .count = count}, points, calloc(count + 1, sizeof(bool))};
    return set->taken && box_tree_build(&set->tree);
}

void point_set_free(PointSet *set) {
    box_tree_free(&set->tree);
    free(set->taken);
    *set = (PointSet){0};
}

size_t nearest_point(const PointSet *set, Point3 point, double within) {
    return box_tree_nearest(&set->tree, point, NONE, within);
}

void take_point(PointSet *set, size_t index) {
    set->taken[index] = true;
    box_tree_update(&set->tree, index);
}
