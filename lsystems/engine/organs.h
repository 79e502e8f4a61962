/* The shapes of a system's organs, each at size 1 about its own origin. */
#ifndef ENGINE_ORGANS_H
#define ENGINE_ORGANS_H

#include "lab/given/mesh.h"
#include "lsystems/read/system.h"

/* How many patches it is made of: none for a sphere, a disc or a box. */
size_t shape_patch_count(const OrganShape *shape);

/* `usual_width` is that of a leaf or a petal which does not declare its own. */
BezierPatch shape_patch(const OrganShape *shape, size_t index, double usual_width);

#define USUAL_ORGAN_WIDTH 0.6

/* Appends its surface. Returns the function that failed, or NULL. */
const char *shape_mesh(const OrganShape *shape, double usual_width, Mesh *mesh);

enum { HULL_POINTS = 14 };

/* Points that its surface stays roughly within. Call it for each patch, or with 0 if it has none.
 */
void shape_hull(const OrganShape *shape, size_t index, Point3 points[HULL_POINTS]);

/* The organ, turned about the world's vertical through the origin. */
Organ organ_turned(Organ organ, double degrees);

#endif
