/* Finds the nearest of many points, which can be taken away one by one. */
#ifndef SOLID_POINT_SET_H
#define SOLID_POINT_SET_H

#include "box_tree.h"

typedef struct {
    BoxTree tree;
    const Point3 *points; /* the caller's */
    bool *taken;
} PointSet;

/* False: out of memory. Free it in both cases. */
bool point_set_init(PointSet *set, const Point3 *points, size_t count);
void point_set_free(PointSet *set);

/* NONE if no point is nearer than `within`. */
size_t nearest_point(const PointSet *set, Point3 point, double within);

void take_point(PointSet *set, size_t index);

#endif
