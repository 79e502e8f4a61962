#include "meshes.h"

/* A point near the side of its cell may have its twin in the cell next door. */
static size_t find_twin(const Grid *grid, const Points *unique, Point3 point, double tolerance,
                        double side) {
    Point3 reach = {tolerance, tolerance, tolerance};
    Cell low = cell_of(minus(point, reach), side), high = cell_of(plus(point, reach), side), cell;
    for (cell.x = low.x; cell.x <= high.x; cell.x++)
        for (cell.y = low.y; cell.y <= high.y; cell.y++)
            for (cell.z = low.z; cell.z <= high.z; cell.z++)
                for (size_t i = grid_first(grid, cell); i != NONE; i = grid_next(grid, i))
                    if (norm(minus(unique->items[i], point)) <= tolerance)
                        return i;
    return NONE;
}

bool weld(const Point3 *points, size_t count, double tolerance, Points *unique, size_t *index_of) {
    const double side = 16 * tolerance; /* so that most searches stay within one cell */
    Grid grid;
    bool had_memory = grid_init(&grid, count);
    for (size_t i = 0; had_memory && i < count; i++) {
        index_of[i] = find_twin(&grid, unique, points[i], tolerance, side);
        if (index_of[i] == NONE) {
            index_of[i] = unique->count;
            grid_add(&grid, cell_of(points[i], side), unique->count);
            had_memory = points_push(unique, points[i]);
        }
    }
    grid_free(&grid);
    return had_memory;
}
