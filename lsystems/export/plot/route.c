/* The pen always goes on to the nearest end of a path. Then stretches of that route are turned
 * round wherever this shortens it, which is known as 2-opt. */
#include "route.h"

#include "lab/given/vector.h"
#include "lsystems/solid/point_set.h"

#include <stdlib.h>
#include <string.h>

static bool go_to_nearest(Path *paths, size_t count, Point3 pen) {
    Point3 *ends = calloc(2 * count, sizeof *ends);
    Path *route = calloc(count, sizeof *route);
    for (size_t i = 0; ends && i < 2 * count; i++)
        ends[i] = i % 2 ? path_end(&paths[i / 2]) : path_point(&paths[i / 2], 0);
    PointSet left = {0};
    bool planned = ends && route && point_set_init(&left, ends, 2 * count);
    for (size_t i = 0; planned && i < count; i++) {
        size_t end = nearest_point(&left, pen, INFINITY);
        route[i] = paths[end / 2];
        route[i].reversed ^= end % 2;
        pen = path_end(&route[i]);
        take_point(&left, end);
        take_point(&left, end ^ 1);
    }
    if (planned)
        memcpy(paths, route, count * sizeof *route);
    point_set_free(&left);
    free(ends);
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
