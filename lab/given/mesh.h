/* A surface of triangles. Start with `Mesh mesh = {0};` and end with mesh_free. */
#ifndef LAB_MESH_H
#define LAB_MESH_H

#include "geometry.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    Point3 position;
    Point3 normal; /* of length 1, pointing outwards */
    double u, v;   /* its place in an image: (0, 0) is the bottom left, (1, 1) the top right */
} Vertex;

/* Three vertices by index, anticlockwise as seen from outside. */
typedef struct {
    uint32_t corner[3];
} Triangle;

typedef struct {
    Vertex *vertices;
    size_t vertex_count, vertex_capacity;
    Triangle *triangles;
    size_t triangle_count, triangle_capacity;
    size_t limit; /* unless 0, the most vertices that it takes */
} Mesh;

/* False: out of memory. */
bool mesh_add_vertex(Mesh *mesh, Vertex vertex);
bool mesh_add_triangle(Mesh *mesh, size_t a, size_t b, size_t c);

void mesh_free(Mesh *mesh);

/* The regular solid with 20 faces, about the origin. Its corners are not at distance 1. */
extern const Point3 ICOSAHEDRON_CORNERS[12];
extern const Triangle ICOSAHEDRON_FACES[20];

#endif
