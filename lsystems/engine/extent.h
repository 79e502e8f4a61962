/* How much room something takes: its box, and its outline as it turns about its upright axis.
 * Points are added twice, first for the box and then, after extent_close_box, for the outline. */
#ifndef ENGINE_EXTENT_H
#define ENGINE_EXTENT_H

#include "lab/given/vector.h"

#include <stdbool.h>

enum { OUTLINE_BANDS = 48 };

typedef struct {
    Point3 low, high;
    bool box_closed, not_finite;
    double radius[OUTLINE_BANDS]; /* from the upright axis through the centre, by height */
} Extent;

Extent extent_empty(void);
void extent_add(Extent *extent, Point3 point);
void extent_close_box(Extent *extent);

Point3 extent_centre(const Extent *extent);

/* The longest side of the box. Never 0. */
double extent_size(const Extent *extent);

/* Whether it all lies in one plane z = constant. */
bool extent_is_flat(const Extent *extent);

#endif
