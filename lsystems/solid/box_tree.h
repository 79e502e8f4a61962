/* Finds the items that are near a point, among many that each have a box. Items are grouped in the
 * order of their numbers. That suits whatever a turtle has drawn, and needs no sorting. */
#ifndef SOLID_BOX_TREE_H
#define SOLID_BOX_TREE_H

#include "lab/given/drawing.h"

typedef struct {
    Point3 low, high;
} Bounds;

Bounds bounds_around(Point3 point, double reach);
Bounds bounds_union(Bounds a, Bounds b);

/* Put this first in a struct that holds the items. */
typedef struct BoxTree {
    Bounds (*bounds)(const struct BoxTree *tree, size_t item);

    /* No less than the distance to the item's box, or INFINITY for one that is not wanted. */
    double (*distance)(const struct BoxTree *tree, size_t item, Point3 point);

    size_t count;
    size_t first_leaf;
    Bounds *nodes; /* node k holds the nodes 2k and 2k + 1 */
} BoxTree;

/* What `bounds` gives for an item that is gone. */
extern const Bounds NO_BOUNDS;

/* Set the first three fields before. False: out of memory. */
bool box_tree_build(BoxTree *tree);
void box_tree_free(BoxTree *tree);

/* Call this when an item's box has changed. */
void box_tree_update(BoxTree *tree, size_t item);

/* The nearest of the items before `end`, if it is nearer than `within`. Otherwise NONE. */
size_t box_tree_nearest(const BoxTree *tree, Point3 point, size_t end, double within);

/* Appends, in rising order, all items whose boxes hold the point and some of their neighbours.
 * False: out of memory. */
bool box_tree_around(const BoxTree *tree, Point3 point, Indices *items);

#endif
