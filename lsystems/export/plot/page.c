#include "page.h"

#include "lab/given/array.h"
#include "overlaps.h"
#include "route.h"

#include <stdlib.h>

typedef struct {
    Pen pen;
    Strokes strokes;
    Paths *paths;
    double height;
    bool failed;
} Plotter;

static Path *add_path(Paths *paths, PenStyle style) {
    Path *items = array_reserve(paths->items, &paths->capacity, paths->count + 1, sizeof *items);
    if (!items)
        return NULL;
    (paths->items = items)[paths->count] = (Path){.style = style, .order = paths->count};
    return &items[paths->count++];
}

static void plot_line(Pen *pen, Spot from, Spot to, double width, Rgb colour) {
    Plotter *plotter = (Plotter *)pen;
    Strokes *strokes = &plotter->strokes;
    if (!(fmax(from.y, to.y) + width >= 0 && fmin(from.y, to.y) - width <= plotter->height &&
          fabs(from.x) + fabs(from.y) + fabs(to.x) + fabs(to.y) < 1e100))
        return;
    to.x += from.x == to.x && from.y == to.y ? SAME_SPOT / 2 : 0; /* a dot */
    Stroke *items =
        array_reserve(strokes->items, &strokes->capacity, strokes->count + 1, sizeof *items);
    plotter->failed |= !items;
    if (items)
        (strokes->items = items)[strokes->count++] =
            (Stroke){{from.x, from.y},
                     {to.x, to.y},
                     {colour, fmax(0.1, round(width * 100) / 100), from.depth}};
}

static void plot_fill(Pen *pen, const Spot *corners, size_t count, Rgb colour) {
    Plotter *plotter = (Plotter *)pen;
    /* By its furthest corner, a wall comes before the windows on it. */
    double depth = corners[0].depth;
    for (size_t i = 1; i < count; i++)
        depth = fmax(depth, corners[i].depth);
    Path *path = add_path(plotter->paths, (PenStyle){colour, -1, depth});
    plotter->failed |= !path;
    for (size_t i = 0; path && i < count; i++)
        plotter->failed |= !points_push(&path->points, (Point3){corners[i].x, corners[i].y, 0});
}

static bool leads_to(const Path *path, Point3 point, PenStyle style) {
    return style.width > 0 && path->style.colour == style.colour &&
           path->style.width == style.width && norm(minus(path_end(path), point)) < SAME_SPOT;
}

/* A point in the middle of a straight run is left out. */
static bool extend(Path *path, Point3 to) {
    Points *points = &path->points;
    if (points->count > 1 &&
        dot(normalised(minus(path_end(path), points->items[points->count - 2])),
            normalised(minus(to, path_end(path)))) > 1 - 1e-12)
        points->count--;
    return points_push(points, to);
}

/* A limb often goes on after a few side branches, so the search looks some way back. */
static bool add_stroke(Paths *paths, const Stroke *stroke) {
    enum { LOOKED_BACK = 40 };
    Point3 from = {stroke->from.x, stroke->from.y, 0}, to = {stroke->to.x, stroke->to.y, 0};
    for (size_t back = 1; back <= paths->count && back <= LOOKED_BACK; back++)
        if (leads_to(&paths->items[paths->count - back], from, stroke->style))
            return extend(&paths->items[paths->count - back], to);
    Path *path = add_path(paths, stroke->style);
    return path && points_push(&path->points, from) && points_push(&path->points, to);
}

static int in_order(const Path *a, const Path *b) {
    return (a->order > b->order) - (a->order < b->order);
}

static int furthest_first(const void *first, const void *second) {
    const Path *a = first, *b = second;
    return a->style.depth != b->style.depth ? (a->style.depth > b->style.depth ? -1 : 1)
                                            : in_order(a, b);
}

static int by_colour(const void *first, const void *second) {
    const Path *a = first, *b = second;
    return a->style.colour != b->style.colour ? (a->style.colour < b->style.colour ? -1 : 1)
                                              : in_order(a, b);
}

static size_t count_of_colour(const Path *paths, size_t count) {
    size_t alike = 1;
    while (alike < count && paths[alike].style.colour == paths[0].style.colour)
        alike++;
    return alike;
}

/* Lines with no filled shape between them are drawn one colour after another, the furthest first.
 */
static bool order_lines(Path *paths, size_t count, Point3 *pen) {
    qsort(paths, count, sizeof *paths, by_colour);
    for (size_t first = 0, alike; first < count; first += alike) {
        alike = count_of_colour(paths + first, count - first);
        double depth = 0;
        for (size_t i = first; i < first + alike; i++)
            depth += paths[i].style.depth / (double)alike;
        for (size_t i = first; i < first + alike; i++)
            paths[i].style.depth = depth, paths[i].order = i;
    }
    qsort(paths, count, sizeof *paths, furthest_first);
    for (size_t first = 0, alike; first < count; first += alike) {
        if (!plan_route(paths + first, alike = count_of_colour(paths + first, count - first), *pen))
            return false;
        *pen = path_end(&paths[first + alike - 1]);
    }
    return true;
}

static bool order_paths(Paths *paths) {
    Point3 pen = {0};
    if (paths->count)
        qsort(paths->items, paths->count, sizeof(Path), furthest_first);
    for (size_t first = 0, end; first < paths->count; first = end + 1) {
        for (end = first; end < paths->count && paths->items[end].style.width > 0;)
            end++;
        if (!order_lines(paths->items + first, end - first, &pen))
            return false;
    }
    return true;
}

/* Paths that now meet end to start become one. */
static bool join_paths(Paths *paths) {
    size_t kept = 0;
    bool joined = true;
    for (size_t i = 0; i < paths->count; i++) {
        Path path = paths->items[i];
        size_t first = kept && leads_to(&paths->items[kept - 1], path_point(&path, 0), path.style);
        if (!first && !path.reversed) {
            paths->items[kept++] = path;
            continue;
        }
        if (!first)
            paths->items[kept++] = (Path){.style = path.style};
        for (size_t k = first; k < path.points.count; k++)
            joined &= extend(&paths->items[kept - 1], path_point(&path, k));
        free(path.points.items);
        kept -= paths->items[kept - 1].points.count == 0;
    }
    paths->count = kept;
    return joined;
}

bool plot_page(const Plant *plant, const Camera *camera, Look look, Paths *paths) {
    Plotter plotter = {{plot_line, plot_fill, true}, .paths = paths, .height = camera->height};
    paint_strokes(plant, camera, look, visible_depths(plant, camera), 0, 0, camera->width,
                  &plotter.pen);
    bool plotted = !plotter.failed && remove_overlaps(&plotter.strokes);
    for (size_t i = 0; plotted && i < plotter.strokes.count; i++)
        plotted = add_stroke(paths, &plotter.strokes.items[i]);
    free(plotter.strokes.items);
    return plotted && order_paths(paths) && join_paths(paths);
}

void paths_free(Paths *paths) {
    for (size_t i = 0; i < paths->count; i++)
        free(paths->items[i].points.items);
    free(paths->items);
    *paths = (Paths){0};
}
