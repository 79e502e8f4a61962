/* What goes on a page: strokes, and the paths that a pen follows. Units are pixels. */
#ifndef PLOT_PLOT_H
#define PLOT_PLOT_H

#include "lab/given/drawing.h"
#include "lsystems/read/colour.h"

typedef struct {
    Rgb colour;
    double width; /* negative for a filled shape */
    double depth; /* a smaller one lies on top */
} PenStyle;

/* A straight line. */
typedef struct {
    Point2 from, to;
    PenStyle style;
} Stroke;

typedef struct {
    Stroke *items;
    size_t count, capacity;
} Strokes;

typedef struct {
    Points points; /* with a z of 0 */
    PenStyle style;
    size_t order;  /* in which it was drawn */
    bool reversed; /* the pen starts at its last point */
} Path;

typedef struct {
    Path *items;
    size_t count, capacity;
} Paths;

/* Points that are nearer than this are one. */
#define SAME_SPOT 1e-4

static inline Point3 path_point(const Path *path, size_t index) {
    return path->points.items[path->reversed ? path->points.count - 1 - index : index];
}

static inline Point3 path_end(const Path *path) {
    return path_point(path, path->points.count - 1);
}

#endif
