/* The pen always goes on to the nearest end of a path. Then stretches of that route are turned
 * round wherever this shortens it, which is known as 2-opt. */
#include "route.h"

#include "lab/given/vector.h"
#include "lsystems/solid/box_tree.h"

#include <stdlib.h>
#include <string.h>

/* Item 2k is the start of path k, and 2k + 1 its end. */
typedef struct {
    BoxTree tree;
    const Path *paths;
    bool *taken;
} Ends;

static Point3 end_point(const Ends *ends, size_t item) {
    return item % 2 ? path_end(&ends->paths[item / 2]) : path_point(&ends->paths[item / 2], 0);
}

static Bounds end_bounds(const BoxTree *tree, size_t item) {
    const Ends *ends = (const Ends *)tree;
    return ends->taken[item / 2] ? NO_BOUNDS : bounds_around(end_point(ends, item), 0);
}

static double end_distance(const BoxTree *tree, size_t item, Point3 point) {
    const Ends *ends = (const Ends *)tree;
    return ends->taken[item / 2] ? INFINITY : norm(minus(end_point(ends, item), point));
}

static bool go_to_nearest(Path *paths, size_t count, Point3 pen) {
    Ends ends = {
        {end_bounds, end_distance, .count = 2 * count}, paths, calloc(count, sizeof(bool))};
    Path *route = calloc(count, sizeof *route);
    bool planned = ends.taken && route && box_tree_build(&ends.tree);
    for (size_t i = 0; planned && i < count; i++) {
        size_t item = box_tree_nearest(&ends.tree, pen, NONE, INFINITY);
        route[i] = paths[item / 2];
        route[i].reversed ^= item % 2;
        pen = path_end(&route[i]);
        ends.taken[item / 2] = true;
        box_tree_update(&ends.tree, item);
    }
    if (planned)
        memcpy(paths, route, count * sizeof *route);
    box_tree_free(&ends.tree);
    free(ends.taken);
    free(route);
    return planned;
}

static void turn_round(Path *first, Path *last) {
    for (Path *path = first; path <= last; path++)
        path->reversed = !path->reversed;
    for (; first < last; first++, last--) {
        Path path = *first;
        *first = *last;
        *last = path;
    }
}

static double gap(Point3 a, Point3 b) {
    return norm(minus(a, b));
}

/* Tries stretches of up to `reach` paths. Returns whether any was turned. */
static bool shorten(Path *paths, size_t count, Point3 start, size_t reach) {
    bool shortened = false;
    for (size_t first = 0; first < count; first++) {
        Point3 pen = first ? path_end(&paths[first - 1]) : start;
        for (size_t last = first; last < count && last < first + reach; last++) {
            Point3 in = path_point(&paths[first], 0), out = path_end(&paths[last]);
            double saved = gap(pen, in) - gap(pen, out);
            if (last + 1 < count)
                saved += gap(out, path_point(&paths[last + 1], 0)) -
                         gap(in, path_point(&paths[last + 1], 0));
            if (saved > SAME_SPOT) {
                turn_round(&paths[first], &paths[last]);
                shortened = true;
            }
        }
    }
    return shortened;
}

bool plan_route(Path *paths, size_t count, Point3 start) {
    enum { MOST_ROUNDS = 5, TRIES_IN_ROUND = 4000000, LONGEST_REACH = 1000 };
    if (count > 1 && !go_to_nearest(paths, count, start))
        return false;
    size_t reach = TRIES_IN_ROUND / (count + 1);
    for (int round = 0;
         count > 1 && round < MOST_ROUNDS &&
         shorten(paths, count, start, reach < LONGEST_REACH ? reach : LONGEST_REACH);)
        round++;
    return true;
}
