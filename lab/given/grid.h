/* A hash table from the cells of a grid in space to item numbers: the way to find what is near a
 * point without looking at everything.
 *
 *     for (size_t item = grid_first(&grid, cell); item != NONE; item = grid_next(&grid, item))
 *
 * visits every item that was added to `cell`, and now and then one from elsewhere. */
#ifndef LAB_GRID_H
#define LAB_GRID_H

#include "drawing.h"

typedef struct {
    int64_t x, y, z;
} Cell;

typedef struct {
    size_t *buckets, *next;
    size_t bucket_count;
} Grid;

/* The cell that holds `point`, in a grid of cubes with this side. */
Cell cell_of(Point3 point, double side);

/* Makes room for the items 0 to most - 1. False: out of memory. Free it in both cases. */
bool grid_init(Grid *grid, size_t most);
void grid_free(Grid *grid);

/* Each item can be added once. */
void grid_add(Grid *grid, Cell cell, size_t item);
size_t grid_first(const Grid *grid, Cell cell);
size_t grid_next(const Grid *grid, size_t item);

#endif
