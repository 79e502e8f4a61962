/* A drawing as a tree of axes. An axis is a run of lines that follow each other at one depth. */
#ifndef GROWTH_AXES_H
#define GROWTH_AXES_H

#include "lab/given/drawing.h"

/* Axis 0 is a point at the origin, on which all others stand. A parent comes before its children.
 */
typedef struct {
    size_t parent, place; /* it grows from its parent's vertex number `place` */
    size_t first, length; /* its vertices are those from `first` to `first + length` */
    size_t first_child, child_count;
    size_t size; /* how many lines it has, with all that grows from it */
} PlantAxis;

typedef struct {
    PlantAxis *items;
    size_t count;
    size_t *children; /* of each axis in turn, from its base to its tip */
    Point3 *vertices;
    size_t vertex_count;
    size_t *line_ends; /* for each line, the vertex at its end; the one before is at its start */
    size_t *lines;     /* for each vertex, the line that ends there, or NONE */
} Axes;

/* False: out of memory. Free them in both cases. */
bool axes_find(Axes *axes, const Drawing *drawing, double tolerance);
void axes_free(Axes *axes);

#endif
