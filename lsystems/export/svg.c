/* SVG for screens and pen plotters. Lines that follow each other are joined into one path, points
 * in the middle of a straight run are left out, and paths of one style stand together where depth
 * allows. */
#include "svg.h"

#include "lab/given/array.h"
#include "lsystems/support/escape.h"

typedef struct {
    Points points; /* x and y on the page */
    Rgb colour;
    double width; /* negative for a filled shape */
    double depth;
    size_t order;
} Path;

typedef struct {
    Pen pen;
    Path *paths;
    size_t count, capacity;
    double width, height;
    bool failed;
} Plotter;

static Path *add_path(Plotter *plotter, Rgb colour, double width, double depth) {
    Path *paths =
        array_reserve(plotter->paths, &plotter->capacity, plotter->count + 1, sizeof *paths);
    plotter->failed |= !paths;
    if (!paths)
        return NULL;
    plotter->paths = paths;
    paths[plotter->count] = (Path){{0}, colour, width, depth, plotter->count};
    return &paths[plotter->count++];
}

/* A limb often goes on after a few side branches, so the search looks some way back. */
static Path *path_ending_at(Plotter *plotter, Point3 point, Rgb colour, double width) {
    enum { LOOKED_BACK = 200 };
    for (size_t back = 1; back <= plotter->count && back <= LOOKED_BACK; back++) {
        Path *path = &plotter->paths[plotter->count - back];
        if (path->colour == colour && path->width == width && path->points.count &&
            norm(minus(path->points.items[path->points.count - 1], point)) < 1e-6)
            return path;
    }
    return NULL;
}

static void plot_line(Pen *pen, Spot from, Spot to, double width, Rgb colour) {
    Plotter *plotter = (Plotter *)pen;
    if (fmax(from.y, to.y) + width < 0 || fmin(from.y, to.y) - width > plotter->height)
        return;
    Point3 start = {from.x, from.y, 0}, end = {to.x, to.y, 0};
    width = fmax(0.1, round(width * 100) / 100);
    Path *path = path_ending_at(plotter, start, colour, width);
    if (!path && (path = add_path(plotter, colour, width, from.depth)))
        plotter->failed |= !points_push(&path->points, start);
    if (!path || plotter->failed)
        return;
    Points *points = &path->points;
    if (points->count > 1 && dot(normalised(minus(start, points->items[points->count - 2])),
                                 normalised(minus(end, start))) > 1 - 1e-12)
        points->count--;
    plotter->failed |= !points_push(points, end);
}

static void plot_fill(Pen *pen, const Spot *corners, size_t count, Rgb colour) {
    Plotter *plotter = (Plotter *)pen;
    /* By its furthest corner, a wall comes before the windows on it. */
    double depth = corners[0].depth;
    for (size_t i = 1; i < count; i++)
        depth = fmax(depth, corners[i].depth);
    Path *path = add_path(plotter, colour, -1, depth);
    for (size_t i = 0; path && i < count; i++)
        plotter->failed |= !points_push(&path->points, (Point3){corners[i].x, corners[i].y, 0});
}

static int furthest_first(const void *first, const void *second) {
    const Path *a = first, *b = second;
    if (a->depth != b->depth)
        return a->depth > b->depth ? -1 : 1;
    return a->order < b->order ? -1 : a->order > b->order;
}

static void write_path(FILE *file, const Path *path, const Path *before) {
    if (!before || before->colour != path->colour || before->width != path->width) {
        fputs(before ? "</g>\n" : "", file);
        if (path->width < 0)
            fprintf(file, "<g fill=\"#%06x\">\n", path->colour);
        else
            fprintf(file, "<g stroke=\"#%06x\" stroke-width=\"%g\">\n", path->colour, path->width);
    }
    fputs("<path d=\"", file);
    for (size_t i = 0; i < path->points.count; i++)
        fprintf(file, "%s%.7g %.7g",
                i == 0     ? "M"
                : i % 1000 ? "L"
                           : "\nL",
                round(path->points.items[i].x * 100) / 100,
                round(path->points.items[i].y * 100) / 100);
    fputs(path->width < 0 ? "Z\"/>\n" : "\"/>\n", file);
}

bool write_svg(const Scene *scene, const Shot *shot, FILE *file, Output *output) {
    Plotter plotter = {{plot_line, plot_fill, true}, .width = shot->width, .height = shot->height};
    Camera camera = scene_camera(scene, shot);
    paint_strokes(&scene->plant, &camera, shot->look, visible_depths(&scene->plant, &camera), 0, 0,
                  shot->width, &plotter.pen);
    if (plotter.count)
        qsort(plotter.paths, plotter.count, sizeof(Path), furthest_first);

    Text title = {0};
    const char *name = scene->plant.system->settings[KEY_NAME].text;
    text_add_markup(&title, name ? name : "L-system");
    fprintf(
        file,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
        "width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" "
        "fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>%s</title>\n",
        shot->width, shot->height, shot->width, shot->height, text_string(&title));
    text_free(&title);
    if (shot->own_background && shot->look.background >= OPAQUE)
        fprintf(file, "<rect width=\"100%%\" height=\"100%%\" fill=\"#%06x\"/>\n",
                shot->look.background & ~OPAQUE);
    for (size_t i = 0; i < plotter.count; i++) {
        write_path(file, &plotter.paths[i], i ? &plotter.paths[i - 1] : NULL);
        free(plotter.paths[i].points.items);
        output_progress(output, i, plotter.count);
    }
    fputs(plotter.count ? "</g>\n</svg>\n" : "</svg>\n", file);
    free(plotter.paths);
    return !plotter.failed ||
           report_error(output->problems, NOWHERE, "there is not enough memory for so many lines");
}
