/* A plant's surfaces, by material. */
#ifndef SOLID_MODEL_DATA_H
#define SOLID_MODEL_DATA_H

#include "lab/given/mesh.h"
#include "lsystems/draw/canvas.h"
#include "lsystems/engine/plant.h"

typedef enum {
    SURFACE_BARK,
    SURFACE_LEAF,
    SURFACE_BALL,
    SURFACE_POLYGON,
    SURFACE_BLADE, /* a thin organ that its image cuts out */
    SURFACE_PETAL, /* a thin organ with an outline of its own */
    SURFACE_BODY   /* a closed organ */
} Surface;

/* All that is made of one material. */
typedef struct {
    Surface surface;
    Rgb colour, base; /* a petal shades from `base` into `colour` */
    char *image_path; /* the user's own image, or NULL */
    Canvas image;     /* if it has one; the alpha of a leaf's cuts out its edge */
    Mesh mesh;
} Part;

typedef struct {
    Part *parts; /* none is empty */
    size_t count;
    Extent extent;
    double ground; /* the height at which it stands */
} Model;

static inline bool is_cut_out(Surface surface) {
    return surface == SURFACE_LEAF || surface == SURFACE_BLADE;
}

static inline bool is_two_sided(const Part *part) {
    return is_cut_out(part->surface) || part->surface == SURFACE_POLYGON ||
           part->surface == SURFACE_PETAL;
}

#endif
