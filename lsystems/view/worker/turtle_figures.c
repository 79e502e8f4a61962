#include "turtle_figures.h"

#include "lab/given/vector.h"
#include "lab/practical/practical.h"

#include <stdint.h>

enum { MOST_LINES = 12 };

static const double STEP = 0.46;
static const Point3 ROOT = {0, -0.92, 0};
static const LSystem3d IN_SPACE = {.left_angle = 50,
                                   .right_angle = 40,
                                   .down_angle = 45,
                                   .up_angle = 60,
                                   .roll_right_angle = 90,
                                   .roll_left_angle = 60,
                                   .init_angle = 90,
                                   .distance = STEP};
static const char SPACE_TWIG[] = "F[+FX][-F]G[&F][^F]F[>+F][<+F]F";

/* An expected line: the one at whose end it starts, counted from 1, and which way it goes. */
typedef struct {
    size_t parent;
    Point3 way;
    int depth;
} ExpectedLine;

static StrokeStyle style_for(int depth, bool in_space) {
    return (StrokeStyle){TINT_SHADE, TIP_NONE, fmax(0, fmin(1, 0.1 + 0.42 * depth)), in_space};
}

static void check_walk(FigureBuilder *builder, Status status, const Lines3d *lines, size_t count) {
    bool moves = false, has_length = false;
    for (size_t i = 0; i < lines->count; i++) {
        moves |= norm(minus(lines->items[i].from, lines->items[0].from)) != 0;
        has_length |= norm(minus(lines->items[i].to, lines->items[i].from)) != 0;
    }
    if (lines->count > 2 * count)
        figure_fault(builder, "pushes lines without end: it may never move on to the next symbol");
    else if (status != STATUS_OK)
        figure_fault(builder, "returns %s for a valid word", status_name(status));
    else if (lines->count == 0)
        figure_fault(builder, "pushes no line to `out`, though the word has F and G in it");
    else if (lines->count != count)
        figure_fault(builder, "pushes %zu lines for a word that has %zu of F and G", lines->count,
                     count);
    else if (!has_length)
        figure_fault(builder, "pushes lines that end where they start");
    else if (!moves)
        figure_fault(builder, "never moves its turtle on: all lines start at one point");
}

static void figure_twig(FigureBuilder *builder, const ExpectedLine *expected, size_t count,
                        const Lines3d *lines, bool in_space) {
    Point3 ends[MOST_LINES + 1] = {ROOT};
    for (size_t i = 0; i < count; i++) {
        Point3 from = ends[expected[i].parent],
               to = ends[i + 1] = plus(from, times(STEP, expected[i].way));
        Line3d line = i < lines->count ? lines->items[i] : (Line3d){{NAN, 0, 0}, {NAN, 0, 0}, 0};
        figure_stroke(builder, (Plotted){line.from, from}, (Plotted){line.to, to},
                      style_for(in_space ? line.depth : expected[i].depth, in_space));
    }
    for (size_t i = 0; in_space && i < count && i < lines->count; i++)
        if (lines->items[i].depth != expected[i].depth)
            figure_fault(builder, "gives its lines the wrong depth");
}

void figure_axiom_to_line2d(FigureBuilder *builder) {
    static const char twig[] = "F[+F[-F]FX]G[-F[+F]F]F[+F]F";
    const ExpectedLine expected[] = {
        {0, polar(1, 90), 0}, {1, polar(1, 135), 1}, {2, polar(1, 100), 2}, {2, polar(1, 135), 1},
        {1, polar(1, 90), 0}, {5, polar(1, 55), 1},  {6, polar(1, 100), 2}, {6, polar(1, 55), 1},
        {5, polar(1, 90), 0}, {9, polar(1, 135), 1}, {9, polar(1, 90), 0}};
    const size_t count = sizeof expected / sizeof *expected;
    Lines3d lines = {0};
    if (builder->calls) {
        Lines2d flat = {.limit = 2 * count + 1};
        LSystem2d system = {twig, .left_angle = 45, .right_angle = 35, .init_angle = 90,
                            .distance = STEP};
        Status status = axiom_to_line2d(twig, (Point2){ROOT.x, ROOT.y}, &system, &flat);
        for (size_t i = 0; i < flat.count; i++) {
            Line2d line = flat.items[i];
            lines3d_push(&lines,
                         (Line3d){{line.from.x, line.from.y, 0}, {line.to.x, line.to.y, 0}, 0});
        }
        lines2d_free(&flat);
        check_walk(builder, status, &lines, count);
    }
    figure_twig(builder, expected, count, &lines, false);
    figure_caption(builder, "a twig");
    lines3d_free(&lines);
}

/* Tilted from the vertical towards +z. */
static Point3 leaning(double degrees) {
    Point3 way = polar(1, degrees);
    return (Point3){0, way.x, way.y};
}

static void figure_ground(FigureBuilder *builder) {
    for (int i = 0; i < 4; i++) {
        Point3 from = polar(0.6, 45 + 90 * i), to = polar(0.6, 135 + 90 * i);
        figure_guide(builder, (Point3){from.x, ROOT.y, from.y}, (Point3){to.x, ROOT.y, to.y}, true);
    }
}

void figure_axiom_to_line3d(FigureBuilder *builder) {
    const ExpectedLine expected[] = {
        {0, polar(1, 90), 0}, {1, polar(1, 140), 1}, {1, polar(1, 50), 1},
        {1, polar(1, 90), 0}, {4, leaning(-45), 1},  {4, leaning(60), 1},
        {4, polar(1, 90), 0}, {7, leaning(50), 1},   {7, {-0.383, 0.643, -0.663}, 1},
        {7, polar(1, 90), 0}};
    const size_t count = sizeof expected / sizeof *expected;
    Lines3d lines = {.limit = 2 * count + 1};
    if (builder->calls) {
        LSystem3d system = IN_SPACE;
        system.axiom = SPACE_TWIG;
        Status status = axiom_to_line3d(SPACE_TWIG, ROOT, &system, &lines);
        check_walk(builder, status, &lines, count);
    }
    figure_ground(builder);
    figure_twig(builder, expected, count, &lines, true);
    figure_caption(builder, "a twig in space");
    lines3d_free(&lines);
}

void figure_axiom_to_line3d_rand(FigureBuilder *builder) {
    enum { SEEDS = 5 };
    LSystem3d system = IN_SPACE;
    system.axiom = SPACE_TWIG;
    figure_ground(builder);
    for (uint64_t seed = 0; builder->calls && seed < SEEDS; seed++) {
        Lines3d lines = {.limit = MOST_STROKES / SEEDS};
        Status status = axiom_to_line3d_rand(SPACE_TWIG, ROOT, &system, 0.25, seed, &lines);
        for (size_t i = 0; i < lines.count; i++)
            figure_free_stroke(builder, lines.items[i].from, lines.items[i].to,
                               style_for(lines.items[i].depth, true));
        if (status == STATUS_OK && lines.count == 0)
            figure_fault(builder, "pushes no line to `out`, though the word has F and G in it");
        lines3d_free(&lines);
    }
    figure_caption(builder, "one twig, %d seeds", SEEDS);
}
