/* What a fused skin is made round: capsules for limbs, and triangles for all else. */
#ifndef SOLID_BODIES_H
#define SOLID_BODIES_H

#include "box_tree.h"
#include "lab/given/contour.h"
#include "limbs.h"
#include "model_data.h"

typedef struct {
    Point3 corner[3];
    bool starts_piece; /* it is not known to touch the one before */
} Plate;

/* Start with zeros, and end with bodies_free. A function that returns false has run out of memory.
 * As items, the capsules come first and then the plates. */
typedef struct {
    BoxTree tree;
    Capsule *capsules;
    size_t capsule_count, capsule_capacity;
    Indices segments; /* for each capsule of a limb, the line that it came from */
    Plate *plates;
    size_t plate_count, plate_capacity;
    bool has_slab;       /* the first plates lie under every limb that starts at y = 0 */
    double least_radius; /* which is also half the thickness of a plate */
    double margin;       /* how far beyond its body the field has to be right */
} Bodies;

bool add_capsule(Bodies *bodies, Capsule capsule, size_t segment);
bool add_plate(Bodies *bodies, Plate plate);
bool add_limb_capsules(Bodies *bodies, const Limbs *limbs);

/* A leaf's rectangle becomes the diamond within it, and a blade loses what its image cuts away. */
bool add_mesh_plates(Bodies *bodies, const Mesh *mesh, const Material *material);

/* Thickens what is thinner than least_radius, and makes the tree. Call it again after adding. */
bool index_bodies(Bodies *bodies);

/* The point of an item's line or triangle that is nearest to `point`, and its radius there. */
Point3 body_point(const Bodies *bodies, size_t item, Point3 point, double *radius);

void bodies_free(Bodies *bodies);

#endif
