/* A plant as surfaces: the `meshes` set at work. */
#ifndef SOLID_MODEL_H
#define SOLID_MODEL_H

#include "lab/given/mesh.h"
#include "lsystems/draw/canvas.h"
#include "lsystems/engine/plant.h"

typedef enum { SURFACE_BARK, SURFACE_LEAF, SURFACE_BALL, SURFACE_POLYGON } Surface;

/* All that is made of one material. */
typedef struct {
    Surface surface;
    Rgb colour;
    char *image_path; /* the user's own image, or NULL */
    Canvas image;     /* of bark and leaves; the alpha of a leaf's cuts out its edge */
    Mesh mesh;
} Part;

typedef struct {
    Part *parts; /* none is empty */
    size_t count;
    Extent extent;
    double ground; /* the height at which it stands */
} Model;

/* Grows the system into `plant` as well; of a forest, only the figures. Free both also on failure.
 */
bool model_build(Model *model, Plant *plant, const System *system, Problems *problems);
void model_free(Model *model);

static inline bool is_two_sided(const Part *part) {
    return part->surface == SURFACE_LEAF || part->surface == SURFACE_POLYGON;
}

/* "bark", "leaves2" and so on: unique within the model. */
typedef struct {
    char text[32];
} PartName;

PartName part_name(const Model *model, size_t index);

/* Appends a polygon that need be neither convex nor quite flat. In triangulate.c. */
bool add_polygon(Mesh *mesh, const Point3 *corners, size_t count);

/* In textures.c. False: out of memory. */
bool paint_bark(Canvas *image, Rgb colour);
bool paint_leaf(Canvas *image, Rgb colour);

/* Makes a photograph's plain background transparent, unless it has transparency already. */
void cut_out_leaf(Canvas *image);

/* Smooth noise from 0 to 1 that repeats after `columns` in x and `rows` in y. */
float tiled_noise(float x, float y, int columns, int rows);

#endif
