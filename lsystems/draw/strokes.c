#include "strokes.h"

#include "lsystems/engine/outlines.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/memory.h"
#include "palette.h"

enum { SHADES = 64 };

/* In a flat picture a line lies as deep as its branch. */
enum { OVER_LINES = -1, UNDER_LINES = MAX_NESTING + 1 };

typedef struct {
    LineSink sink;
    const Plant *plant;
    const Camera *camera;
    Pen *pen;
    Look look;
    bool on_dark, own_colours;
    Rgb shades[SHADES + 1];
    double hairlines[SHADES + 1];
    Depths depths;
    double per_depth;
    double left, right; /* nothing outside these columns is wanted */
} Painter;

double usual_step(const Plant *plant) {
    const Drawing *drawing = &plant->drawing;
    if (drawing->segment_count == 0)
        return fabs(system_number(plant->system, KEY_STEP));
    const Segment *middle = &drawing->segments[drawing->segment_count / 2];
    return norm(minus(middle->to, middle->from));
}

/* Hairlines are as thick as their length allows, and thicker at the trunk. */
static void choose_styles(Painter *painter) {
    double step = painter->look.step > 0 ? painter->look.step : usual_step(painter->plant),
           scale = painter->look.scale;
    double pixels = step * camera_scale(painter->camera, painter->camera->distance);
    double base = fmax(1, fmin(2.6 * scale, 0.6 * scale + 0.09 * pixels));
    bool branched = painter->depths.last > painter->depths.first;
    painter->per_depth =
        branched ? SHADES / (double)(painter->depths.last - painter->depths.first) : 0;
    for (int i = 0; i <= SHADES; i++) {
        double trunkness = 1 - (double)i / SHADES;
        painter->shades[i] = depth_colour((double)i / SHADES, painter->on_dark);
        painter->hairlines[i] =
            branched ? base + 1.7 * scale * trunkness * trunkness * trunkness : 1.15 * base;
    }
}

/* What is further away fades a little into the background. */
static Rgb hazy(const Painter *painter, Rgb colour, double depth) {
    const Camera *camera = painter->camera;
    if (camera->lens.flat || painter->pen->wants_few_styles)
        return colour;
    double share = 45 + 160 * (depth - camera->distance) / camera->size;
    return pixel_mix(colour, painter->look.background >= OPAQUE ? painter->look.background : PAPER,
                     share > 135 ? 135
                     : share > 0 ? (uint32_t)share
                                 : 0);
}

/* A hairline is a little thicker where it is near, which shows depth. */
static double nearness(const Painter *painter, double depth) {
    const Camera *camera = painter->camera;
    if (camera->lens.flat || painter->pen->wants_few_styles)
        return 1;
    return fmax(0.65, fmin(1.4, 1 - 0.9 * (depth - camera->distance) / camera->size));
}

static void paint_segment(const Painter *painter, const Segment *segment, bool faint) {
    const Plant *plant = painter->plant;
    const Camera *camera = painter->camera;
    Spot from = camera_project(camera, segment->from), to = camera_project(camera, segment->to);
    bool few = painter->pen->wants_few_styles;
    double shade = (double)(segment->depth - painter->depths.first) * painter->per_depth;
    if (painter->per_depth == 0) /* a curve with no branches is coloured by height */
        shade = SHADES * (few ? 0.25 : height_shade(&plant->extent, segment->to.y));
    int index = shade >= SHADES ? SHADES : shade > 0 ? (int)shade : 0;
    double width = plant->width_scale > 0
                       ? fabs(segment->width) * plant->width_scale *
                             camera_scale(camera, few ? camera->distance : from.depth)
                       : painter->hairlines[index] *
                             (segment->width < 20 ? fabs(segment->width) : 20) *
                             nearness(painter, from.depth);
    if ((from.x + width < painter->left && to.x + width < painter->left) ||
        (from.x - width > painter->right && to.x - width > painter->right))
        return;
    Rgb colour = painter->own_colours
                     ? numbered_colour(plant->system, segment->colour, painter->on_dark)
                     : painter->shades[index];
    colour = faint ? pixel_mix(colour, painter->look.background, 215)
                   : hazy(painter, colour, from.depth);
    if (camera->lens.flat)
        from.depth = to.depth = segment->depth;
    from.depth += faint ? 1e30 : 0;
    to.depth += faint ? 1e30 : 0;
    painter->pen->line(painter->pen, from, to, width, colour);
}

static bool take_line(LineSink *sink, const Line3d *line) {
    const Painter *painter = (const Painter *)sink;
    paint_segment(painter,
                  &(Segment){line->from, line->to, system_number(painter->plant->system, KEY_WIDTH),
                             .depth = line->depth},
                  false);
    return true;
}

static void paint_shape(const Painter *painter, const Point3 *corners, Spot *spots, size_t count,
                        Rgb own_colour, double layer) {
    Point3 normal = {0};
    if (count == 0)
        return;
    for (size_t i = 0; i < count; i++) {
        spots[i] = camera_project(painter->camera, corners[i]);
        spots[i].depth = painter->camera->lens.flat ? layer : spots[i].depth;
        normal = plus(normal, cross(minus(corners[i], corners[0]),
                                    minus(corners[(i + 1) % count], corners[0])));
    }
    double light = fabs(dot(normalised(normal), (Point3){-0.35, 0.55, 0.76}));
    Rgb colour =
        pixel_mix(0x10200c, own_colour, 170 + 12 * (light < 1 ? (uint32_t)(light * 8) : 7));
    painter->pen->fill(painter->pen, spots, count, hazy(painter, colour, spots[0].depth));
}

static void paint_leaf(const Painter *painter, const Leaf *leaf) {
    static const Point2 outline[] = {{0, 0},       {0.3, 0.14}, {0.5, 0.38},  {0.42, 0.62},
                                     {0.2, 0.84},  {0, 1},      {-0.2, 0.84}, {-0.42, 0.62},
                                     {-0.5, 0.38}, {-0.3, 0.14}};
    enum { COUNT = sizeof outline / sizeof *outline };
    const System *system = painter->plant->system;
    double length = leaf->size * painter->plant->leaf_length,
           turn = system_number(system, KEY_LEAF_TURN) * atan(1) / 45;
    Point3 heading = normalised(leaf->heading),
           side = plus(times(cos(turn), leaf->left), times(sin(turn), cross(heading, leaf->left)));
    Point3 corners[COUNT];
    Spot spots[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        corners[i] = plus(
            leaf->position,
            times(length, plus(times(outline[i].y, heading),
                               times(outline[i].x * system_number(system, KEY_LEAF_WIDTH), side))));
    paint_shape(painter, corners, spots, COUNT, foliage_colour(system, leaf->colour), OVER_LINES);
}

static void paint_organ(const Painter *painter, const Organ *organ) {
    const System *system = painter->plant->system;
    const OrganShape *shape = &system->organs[organ->name];
    const Lens *lens = &painter->camera->lens;
    Point3 points[MOST_OUTLINE_POINTS],
        forward = lens->flat ? lens->forward : minus(organ->position, lens->eye);
    Spot spots[MOST_OUTLINE_POINTS];
    for (size_t i = 0; i < outline_count(shape); i++)
        paint_shape(painter, points, spots, organ_outline(shape, organ, i, forward, points),
                    organ_colour(system, organ), OVER_LINES);
}

static void paint_stored(const Painter *painter) {
    const Drawing *drawing = &painter->plant->drawing;
    size_t limit = painter->look.line_limit;
    /* A draft of very many lines leaves most out: they would land on the same pixels. */
    size_t stride = painter->look.draft ? drawing->segment_count / 125000 + 1 : 1;
    for (size_t i = 0; i < drawing->segment_count; i += stride)
        paint_segment(painter, &drawing->segments[i], limit && i + 1 >= limit);
    for (size_t i = 0; !limit && i < drawing->leaf_count; i++)
        paint_leaf(painter, &drawing->leaves[i]);
    /* The lines within a polygon of dots are a leaf's veins. */
    bool has_veins = painter->plant->system->uses['.'] && painter->plant->system->extended_turtle;
    Spot *spots = NULL;
    for (size_t i = 0, room = 0; !limit && i < drawing->polygon_count; i++) {
        Polygon polygon = drawing->polygons[i];
        if (!spots || polygon.count > room)
            spots = reallocate(spots, (room = polygon.count) * sizeof *spots);
        paint_shape(painter, drawing->corners.items + polygon.first, spots, polygon.count,
                    foliage_colour(painter->plant->system, polygon.colour),
                    has_veins ? UNDER_LINES : OVER_LINES);
    }
    free(spots);
    for (size_t i = 0; !limit && i < drawing->organ_count; i++)
        paint_organ(painter, &drawing->organs[i]);
}

typedef struct {
    LineSink sink;
    Depths seen;
} DepthGauge;

static bool gauge_line(LineSink *sink, const Line3d *line) {
    Depths *seen = &((DepthGauge *)sink)->seen;
    *seen = (Depths){line->depth < seen->first ? line->depth : seen->first,
                     line->depth > seen->last ? line->depth : seen->last};
    return true;
}

Depths visible_depths(const Plant *plant, const Camera *camera) {
    enum { ALWAYS_SHOWN = 8, COARSE_PIXELS = 5, LEVELS_FINER = 1 };
    long deepest = plant->figures.max_depth;
    if (!plant->summarised || deepest <= ALWAYS_SHOWN)
        return (Depths){plant->least_depth, deepest};
    DepthGauge gauge = {{gauge_line}, {deepest, 0}};
    summarised_visit(plant->summarised, &(Sight){camera->lens, COARSE_PIXELS, 100000}, &gauge.sink);
    long last = gauge.seen.last + LEVELS_FINER < deepest ? gauge.seen.last + LEVELS_FINER : deepest;
    return gauge.seen.first < last ? (Depths){gauge.seen.first, last} : (Depths){0, deepest};
}

bool paint_strokes(const Plant *plant, const Camera *camera, Look look, Depths depths,
                   double detail, int left, int right, Pen *pen) {
    Painter painter = {{take_line},
                       plant,
                       camera,
                       pen,
                       look,
                       .depths = depths,
                       .left = left - 1,
                       .right = right + 1,
                       .on_dark = look.background >= OPAQUE && is_dark(look.background),
                       .own_colours = has_own_colours(plant->system)};
    choose_styles(&painter);
    /* Where lines stand for things of several pixels, they have to be as wide. */
    for (int i = 0; plant->summarised && detail > (look.draft ? 2 : 1) && i <= SHADES; i++)
        painter.hairlines[i] = fmax(painter.hairlines[i], 1.2 * detail);
    if (!plant->summarised) {
        paint_stored(&painter);
        return true;
    }
    /* The budget is a last resort against endless work. The margin is for the width of a line. */
    double margin =
        painter.hairlines[0] * fmin(20, system_number(plant->system, KEY_WIDTH)) / 2 + 1;
    Sight sight = {camera->lens, detail,
                   200000 +
                       (uint64_t)(right - left) * (uint64_t)camera->height * (look.draft ? 8 : 40)};
    sight.lens.x_max = sight.lens.x_min + right + margin;
    sight.lens.x_min += left - margin;
    sight.lens.y_min -= margin;
    sight.lens.y_max += margin;
    return summarised_visit(plant->summarised, &sight, &painter.sink) == STATUS_OK;
}
