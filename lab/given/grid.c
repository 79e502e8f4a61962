#include "grid.h"

#include "random.h"

#include <math.h>
#include <stdlib.h>

static int64_t index_of(double coordinate) {
    return (int64_t)floor(fmax(-1e18, fmin(1e18, coordinate)) + 0.5);
}

Cell cell_of(Point3 point, double side) {
    return (Cell){index_of(point.x / side), index_of(point.y / side), index_of(point.z / side)};
}

bool grid_init(Grid *grid, size_t most) {
    *grid = (Grid){.bucket_count = 16};
    while (grid->bucket_count < 2 * most)
        grid->bucket_count *= 2;
    /* Both arrays hold item + 1, so that 0 is the end of a chain. */
    grid->buckets = calloc(grid->bucket_count, sizeof(size_t));
    grid->next = calloc(most + 1, sizeof(size_t));
    return grid->buckets && grid->next;
}

void grid_free(Grid *grid) {
    free(grid->buckets);
    free(grid->next);
    *grid = (Grid){0};
}

static size_t *bucket_of(const Grid *grid, Cell cell) {
    Random mixer = {(uint64_t)cell.x * 0x9fb21c651e98df25U +
                    (uint64_t)cell.y * 0xd6e8feb86659fd93U + (uint64_t)cell.z};
    return &grid->buckets[random_bits(&mixer) & (grid->bucket_count - 1)];
}

void grid_add(Grid *grid, Cell cell, size_t item) {
    size_t *bucket = bucket_of(grid, cell);
    grid->next[item] = *bucket;
    *bucket = item + 1;
}

size_t grid_first(const Grid *grid, Cell cell) {
    return *bucket_of(grid, cell) - 1;
}

size_t grid_next(const Grid *grid, size_t item) {
    return grid->next[item] - 1;
}
