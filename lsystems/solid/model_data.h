/* A plant's surfaces, by material. */
#ifndef SOLID_MODEL_DATA_H
#define SOLID_MODEL_DATA_H

#include "lab/given/mesh.h"
#include "lsystems/draw/canvas.h"
#include "lsystems/engine/plant.h"

typedef enum {
    SURFACE_BARK,
    SURFACE_TWIG, /* bark that is too thin for an image to show */
    SURFACE_STEM, /* a smooth limb of one colour */
    SURFACE_TUBE, /* a smooth limb, whose v picks from the colours of lines */
    SURFACE_LEAF,
    SURFACE_BALL,
    SURFACE_POLYGON,
    SURFACE_BLADE, /* a thin organ that its image cuts out */
    SURFACE_PETAL, /* a thin organ with an outline of its own */
    SURFACE_BODY   /* a closed organ */
} Surface;

typedef struct {
    Surface surface;
    Rgb colour, base; /* a petal shades from `base` into `colour` */
    char *image_path; /* the user's own image, or NULL */
    Canvas image;     /* if it has one; the alpha of a leaf's cuts out its edge */
} Material;

/* All of one shape that is made of one material. A single plant is the shape 0. */
typedef struct {
    size_t material, shape;
    Mesh mesh;
} Part;

/* One tree of a forest: its shape is scaled, turned about the vertical, and moved. */
typedef struct {
    char name[48];
    size_t shape;
    Point3 position;
    double scale, degrees;
} Placement;

typedef struct {
    Material *materials;
    size_t material_count;
    Part *parts; /* in the order of their shapes; none is empty */
    size_t count;
    Placement *trees;
    size_t tree_count; /* 0 unless it is a forest */
    Extent extent;
    double ground; /* the height at which it stands */
    double scale;  /* its units for one of the plant's */
    Finish finish;
} Model;

static inline bool is_limb(Surface surface) {
    return surface < SURFACE_LEAF;
}

static inline bool is_cut_out(Surface surface) {
    return surface == SURFACE_LEAF || surface == SURFACE_BLADE;
}

static inline bool is_two_sided(Surface surface) {
    return is_cut_out(surface) || surface == SURFACE_POLYGON || surface == SURFACE_PETAL;
}

#endif
