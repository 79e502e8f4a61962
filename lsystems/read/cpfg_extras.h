/* What a cpfg model has beyond the keys and rules of our own files. */
#ifndef READ_CPFG_EXTRAS_H
#define READ_CPFG_EXTRAS_H

#include "lab/given/geometry.h"
#include "lab/given/grammar.h"

enum {
    MAX_TROPISMS = 8,
    /* A rule's own variables come before these, and the model's from here up to the last two. */
    FIRST_GLOBAL = 56,
    STEPS_VARIABLE = CHANCE_VARIABLE - 1, /* Z, the number of generations */
    ORGAN_NAMES = 128
};

typedef struct {
    Point3 direction; /* of length 1 */
    double elasticity, increment;
} Tropism;

typedef struct {
    Assignments start, start_each, end_each, end;
    bool is_ring;   /* contexts wrap round */
    bool hides_cut; /* what a % will cut off is not drawn */
    bool has_pixel_widths;
    double width_increment, colour, colour_increment, scale, scale_factor;
    Tropism tropisms[1 + MAX_TROPISMS]; /* the old kind, and then those that have a number */
    Point3 surface_ends[ORGAN_NAMES]; /* where each surface leaves the turtle, along its own axes */
} CpfgExtras;

#endif
