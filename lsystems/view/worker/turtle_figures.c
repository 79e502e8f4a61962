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
} Shoot;

static Nib nib_for(int depth, bool in_space) {
    return (Nib){TINT_SHADE, TIP_NONE, fmax(0, fmin(1, 0.1 + 0.42 * depth)), in_space};
}

static void check_walk(Drafting *drafting, Status status, const Lines3d *lines, size_t count) {
    bool moves = false, has_length = false;
    for (size_t i = 0; i < lines->count; i++) {
        moves |= norm(minus(lines->items[i].from, lines->items[0].from)) != 0;
        has_length |= norm(minus(lines->items[i].to, lines->items[i].from)) != 0;
    }
    if (lines->count > 2 * count)
        draft_fault(drafting, "pushes lines without end: it may never move on to the next symbol");
    else if (status != STATUS_OK)
        draft_fault(drafting, "returns %s for a valid word", status_name(status));
    else if (lines->count == 0)
        draft_fault(drafting, "pushes no line to `out`, though the word has F and G in it");
    else if (lines->count != count)
        draft_fault(drafting, "pushes %zu lines for a word that has %zu of F and G", lines->count,
                    count);
    else if (!has_length)
        draft_fault(drafting, "pushes lines that end where they start");
    else if (!moves)
        draft_fault(drafting, "never moves its turtle on: all lines start at one point");
}

static void draft_twig(Drafting *drafting, const Shoot *shoots, size_t count, const Lines3d *lines,
                       bool in_space) {
    Point3 ends[MOST_LINES + 1] = {ROOT};
    for (size_t i = 0; i < count; i++) {
        Point3 from = ends[shoots[i].parent],
               to = ends[i + 1] = plus(from, times(STEP, shoots[i].way));
        Line3d line = i < lines->count ? lines->items[i] : (Line3d){{NAN, 0, 0}, {NAN, 0, 0}, 0};
        draft_stroke(drafting, (Plotted){line.from, from}, (Plotted){line.to, to},
                     nib_for(in_space ? line.depth : shoots[i].depth, in_space));
    }
    for (size_t i = 0; in_space && i < count && i < lines->count; i++)
        if (lines->items[i].depth != shoots[i].depth)
            draft_fault(drafting, "gives its lines the wrong depth");
}

void draft_axiom_to_line2d(Drafting *drafting) {
    static const char twig[] = "F[+F[-F]FX]G[-F[+F]F]F[+F]F";
    const Shoot shoots[] = {{0, polar(1, 90), 0},  {1, polar(1, 135), 1}, {2, polar(1, 100), 2},
                            {2, polar(1, 135), 1}, {1, polar(1, 90), 0},  {5, polar(1, 55), 1},
                            {6, polar(1, 100), 2}, {6, polar(1, 55), 1},  {5, polar(1, 90), 0},
                            {9, polar(1, 135), 1}, {9, polar(1, 90), 0}};
    const size_t count = sizeof shoots / sizeof *shoots;
    Lines3d lines = {0};
    if (drafting->calls) {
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
        check_walk(drafting, status, &lines, count);
    }
    draft_twig(drafting, shoots, count, &lines, false);
    draft_caption(drafting, "a twig");
    lines3d_free(&lines);
}

/* Tilted from the vertical towards +z. */
static Point3 leaning(double degrees) {
    Point3 way = polar(1, degrees);
    return (Point3){0, way.x, way.y};
}

static void draft_ground(Drafting *drafting) {
    for (int i = 0; i < 4; i++) {
        Point3 from = polar(0.6, 45 + 90 * i), to = polar(0.6, 135 + 90 * i);
        draft_guide(drafting, (Point3){from.x, ROOT.y, from.y}, (Point3){to.x, ROOT.y, to.y}, true);
    }
}

void draft_axiom_to_line3d(Drafting *drafting) {
    const Shoot shoots[] = {
        {0, polar(1, 90), 0}, {1, polar(1, 140), 1}, {1, polar(1, 50), 1},
        {1, polar(1, 90), 0}, {4, leaning(-45), 1},  {4, leaning(60), 1},
        {4, polar(1, 90), 0}, {7, leaning(50), 1},   {7, {-0.383, 0.643, -0.663}, 1},
        {7, polar(1, 90), 0}};
    const size_t count = sizeof shoots / sizeof *shoots;
    Lines3d lines = {.limit = 2 * count + 1};
    if (drafting->calls) {
        LSystem3d system = IN_SPACE;
        system.axiom = SPACE_TWIG;
        Status status = axiom_to_line3d(SPACE_TWIG, ROOT, &system, &lines);
        check_walk(drafting, status, &lines, count);
    }
    draft_ground(drafting);
    draft_twig(drafting, shoots, count, &lines, true);
    draft_caption(drafting, "a twig in space");
    lines3d_free(&lines);
}

void draft_axiom_to_line3d_rand(Drafting *drafting) {
    enum { SEEDS = 5 };
    LSystem3d system = IN_SPACE;
    system.axiom = SPACE_TWIG;
    draft_ground(drafting);
    for (uint64_t seed = 0; drafting->calls && seed < SEEDS; seed++) {
        Lines3d lines = {.limit = MOST_STROKES / SEEDS};
        Status status = axiom_to_line3d_rand(SPACE_TWIG, ROOT, &system, 0.25, seed, &lines);
        for (size_t i = 0; i < lines.count; i++)
            draft_free_stroke(drafting, lines.items[i].from, lines.items[i].to,
                              nib_for(lines.items[i].depth, true));
        if (status == STATUS_OK && lines.count == 0)
            draft_fault(drafting, "pushes no line to `out`, though the word has F and G in it");
        lines3d_free(&lines);
    }
    draft_caption(drafting, "one twig, %d seeds", SEEDS);
}
