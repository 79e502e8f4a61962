/* The bookkeeping of marching cubes, which finds the surface where a field is 0.
 *
 * Space is cut into cubes. The cube (x, y, z) has its corner 0 at side · (x, y, z), and its corner
 * k one side further along x if k & 1, along y if k & 2, and along z if k & 4. Only the cubes that
 * are asked about take memory. Start with `Contour contour = {field, side};`, and end with
 * contour_free. A function that returns false has run out of memory, unless it says otherwise. */
#ifndef LAB_CONTOUR_H
#define LAB_CONTOUR_H

#include "grid.h"
#include "mesh.h"

/* A line with a thickness, and round ends. */
typedef struct {
    Point3 from, to;
    double from_radius, to_radius;
    size_t limb; /* the same number for all capsules of one limb */
} Capsule;

/* A number for each point: below 0 inside the solid, and 0 or more outside. */
typedef struct Field {
    double (*at)(struct Field *field, Point3 point);
} Field;

typedef struct {
    Field *field;
    double side;
    Mesh mesh; /* the surface so far, with no normals */

    /* The rest is private. */
    struct GridPoint *points;
    size_t point_count, point_capacity;
    uint32_t *slots;
    size_t slot_count;
    Indices waiting;
} Contour;

/* The corners of each face of a cube, anticlockwise as seen from outside the cube. */
extern const int CUBE_FACES[6][4];

/* The cube on the other side of that face. */
Cell cube_beyond(Cell cube, int face);

/* Says for each corner whether it is inside. The field is asked once for each point of the grid. */
bool contour_sample(Contour *contour, Cell cube, bool inside[8]);

/* Gives the index of the vertex where the surface crosses the edge between the corners a and b, of
 * which one is inside. All cubes that share the edge get the same vertex. */
bool contour_crossing(Contour *contour, Cell cube, int a, int b, size_t *vertex);

/* Fills a loop of 3 or more vertices, anticlockwise as seen from outside, with triangles. */
bool contour_fill(Contour *contour, const size_t *loop, size_t count);

/* Puts the cube on the list of those to do, unless it has ever been on it. */
bool contour_queue(Contour *contour, Cell cube);

/* Takes a cube off that list. False: the list is empty. */
bool contour_next(Contour *contour, Cell *cube);

void contour_free(Contour *contour);

#endif
