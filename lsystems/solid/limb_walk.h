/* Goes through a plant's limbs, each as a row of joints. */
#ifndef SOLID_LIMB_WALK_H
#define SOLID_LIMB_WALK_H

#include "limbs.h"

typedef struct {
    Point3 position;
    double radius;
    const Segment *segment; /* that leads here; for the first joint, the one that leads away */
    bool is_fork;           /* another limb starts here */
} Joint;

/* Start with `LimbWalk walk = {limbs, tolerance};`, and end with limb_walk_free. */
typedef struct {
    const Limbs *limbs;
    double tolerance; /* a joint is left out if a thin limb then moves by less than this */

    /* The limb at hand. */
    Joint *joints;
    size_t count, capacity; /* at least 2 */
    double fork_radius;     /* of the limb that it grows from; 0 at a root */

    bool failed; /* memory ran out */
    size_t next_edge;
    bool *follows, *forks;
} LimbWalk;

/* False: there are no more. */
bool next_limb(LimbWalk *walk);

/* Appends to the limb at hand. False: out of memory. */
bool add_joint(LimbWalk *walk, Joint joint);

void limb_walk_free(LimbWalk *walk);

#endif
