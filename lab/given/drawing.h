/* All that the full turtle draws. Start with `Drawing drawing = {0};`, end with drawing_free.
 * A function here that returns false has run out of memory. */
#ifndef LAB_DRAWING_H
#define LAB_DRAWING_H

#include "geometry.h"

#include <stdbool.h>
#include <stdint.h>

/* In place of an index: there is none. */
#define NONE SIZE_MAX

typedef struct {
    Point3 from, to;
    double width;
    size_t parent; /* the segment that it grows from, which comes before it; NONE at a root */
    int depth, colour;
    unsigned birth; /* of the module that drew it */
} Segment;

/* It starts at `position`, points along `heading` and is spread out along `left`. */
typedef struct {
    Point3 position, heading, left;
    double size;
    int colour;
} Leaf;

/* The names of the organs that need no declaring. Any other is named by its letter. */
enum { ORGAN_SPHERE = 1, ORGAN_DISC };

/* A named shape at its place. The shape's own x is to the right, its y along `heading` and its z
 * along heading × left, and `size` stretches each. Only the set `models` places them. */
typedef struct {
    Point3 position, heading, left, size;
    unsigned char name;
    bool sized_by_width; /* `size` is a line's width, which the picture may scale */
    int colour;
} Organ;

/* Its corners are corners[first] to corners[first + count - 1]. */
typedef struct {
    size_t first, count;
    int colour;
} Polygon;

typedef struct {
    Point3 *items;
    size_t count, capacity;
} Points;

typedef struct {
    size_t *items;
    size_t count, capacity;
} Indices;

typedef struct {
    Segment *segments;
    size_t segment_count, segment_capacity;
    Leaf *leaves;
    size_t leaf_count, leaf_capacity;
    Polygon *polygons;
    size_t polygon_count, polygon_capacity;
    Points corners;
    Points pending; /* the corners of the polygons that are open */
    Indices open;   /* where each of those starts in `pending`; open.count says how many */
    size_t limit;   /* unless 0, the most segments, leaves, corners or organs that it takes */
    Organ *organs;
    size_t organ_count, organ_capacity;
} Drawing;

bool points_push(Points *points, Point3 point);
bool indices_push(Indices *indices, size_t index);

bool drawing_add_segment(Drawing *drawing, Segment segment);
bool drawing_add_leaf(Drawing *drawing, Leaf leaf);
bool drawing_add_organ(Drawing *drawing, Organ organ);

/* Polygons may nest. A corner goes to the innermost one that is open, or nowhere if none is.
 * Closing needs an open one. It drops a last corner that repeats the first, and then the whole
 * polygon if fewer than three are left. */
bool drawing_open_polygon(Drawing *drawing);
bool drawing_add_corner(Drawing *drawing, Point3 corner);
bool drawing_close_polygon(Drawing *drawing, int colour);

void drawing_free(Drawing *drawing);

#endif
