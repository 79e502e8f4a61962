/* Polygons as triangles. */
#ifndef SOLID_TRIANGULATE_H
#define SOLID_TRIANGULATE_H

#include "lab/given/mesh.h"

/* Appends a polygon that need be neither convex nor quite flat. */
bool add_polygon(Mesh *mesh, const Point3 *corners, size_t count);

#endif
