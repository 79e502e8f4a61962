/* Skeletons as text, and properties of meshes. */
#ifndef MESHES_SOLID_H
#define MESHES_SOLID_H

#include "lab/meshes/meshes.h"
#include "tests/harness/check_drawing.h"

/* These live until the test ends. */
Skeleton *skeleton_of(const Point3 *points, size_t point_count, const Edge *edges,
                      size_t edge_count);
Mesh *new_mesh(void);

/* "0>1 1>2", and with `details` "0>1 r2..1 next 1; ...". */
Shown show_edges(const Skeleton *skeleton, bool details);
Shown show_indices(const Indices *indices);
Shown show_points(const Points *points);

/* Checks both counts, and that every triangle names vertices that exist. */
void expect_mesh_size(const Mesh *mesh, size_t vertices, size_t triangles);

/* From triangle `first` on, each must face the way that its vertices' normals do. */
void expect_outward(const Mesh *mesh, size_t first);

/* Each side of each triangle must be run the other way by another: then there is no gap. */
void expect_closed(const Mesh *mesh);

#endif
