/* The surfaces, regions and boxes of the set `models`. */
#ifndef LAB_SHAPES_H
#define LAB_SHAPES_H

#include "geometry.h"

#include <stdbool.h>

/* A bicubic Bézier patch. Along a row u grows from 0 to 1, and from row to row v does. */
typedef struct {
    Point3 point[4][4]; /* [row][column] */
} BezierPatch;

typedef enum { REGION_BOX, REGION_BALL, REGION_CYLINDER, REGION_CONE } RegionKind;

/* A shape that just fills the box with this centre and these sides. A cylinder and a cone are
 * upright, and the cone's tip is at the top. */
typedef struct {
    RegionKind kind;
    Point3 centre, size; /* every side is above 0 */
} Region;

/* What one part of a split asks for. */
typedef struct {
    double size;
    bool stretches; /* then `size` is a weight */
} Share;

#endif
