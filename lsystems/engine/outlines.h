/* An organ as a few flat shapes, for drawings that have no triangles. */
#ifndef ENGINE_OUTLINES_H
#define ENGINE_OUTLINES_H

#include "lsystems/read/system.h"

enum { MOST_OUTLINE_POINTS = 40 };

size_t outline_count(const OrganShape *shape);

/* Fills `points` and returns how many there are. A sphere is a circle that faces `forward`. */
size_t organ_outline(const OrganShape *shape, const Organ *organ, size_t index, Point3 forward,
                     Point3 points[MOST_OUTLINE_POINTS]);

#endif
