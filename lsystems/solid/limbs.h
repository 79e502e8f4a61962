/* A plant's lines as limbs: M3 to M5 at work. */
#ifndef SOLID_LIMBS_H
#define SOLID_LIMBS_H

#include "lab/given/skeleton.h"
#include "lsystems/engine/plant.h"

/* Free it with limbs_free, also on failure. */
typedef struct {
    const Plant *plant;
    Skeleton skeleton;
    Indices segments; /* for each edge, the plant's line that it came from */
    Indices arriving; /* for each point, the thickest edge that ends there, or NONE */
    double thickest;  /* of the radii */
} Limbs;

/* It has no branches and bears nothing. */
bool is_curve(const Plant *plant);

/* The height of the foot of its trunk. NAN if it has none, or much of it hangs lower: a few boughs
 * that do are laid on the ground. */
double foot_height(const Plant *plant);

/* Returns the function that failed, or NULL. */
const char *limbs_build(Limbs *limbs, const Plant *plant);
void limbs_free(Limbs *limbs);

#endif
