#include "forest.h"

#include "lab/meshes/meshes.h"
#include "lsystems/read/limits.h"
#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"
#include "measure.h"
#include "outlines.h"
#include "single_plant.h"
#include "words.h"

typedef struct {
    Source source;
    System system;
} Kind;

/* An error in a tree's own file is shown at the `forest` line, with its place in that file. */
static bool pass_on(const System *forest, const Kind *kind, Problems *inner, Problems *problems) {
    const Problem *error = first_error(inner);
    if (error && error->offset == NOWHERE)
        report_error(problems, forest->settings[KEY_FOREST].offset, "%s: %s", kind->source.name,
                     error->message);
    else if (error)
        report_error(problems, forest->settings[KEY_FOREST].offset, "%s:%u: %s", kind->source.name,
                     source_line(&kind->source, error->offset), error->message);
    bool fine = error == NULL;
    problems_free(inner);
    return fine;
}

static bool load_kind(const System *forest, const char *name, Kind *kind, Problems *problems) {
    Problems inner = {0};
    char *folder = path_folder(forest->source->path ? forest->source->path : ".");
    if (source_load(&kind->source, name, folder, &inner) &&
        system_read(&kind->system, &kind->source, (Overrides){0}, &inner) &&
        system_has(&kind->system, KEY_FOREST))
        report_error(&inner, NOWHERE, "a forest is made of trees, not of forests");
    free(folder);
    return pass_on(forest, kind, &inner, problems);
}

static bool visit_tree(const System *forest, Kind *kind, Planting planting, uint64_t seed,
                       TreeSink *sink, Figures *figures, Problems *problems) {
    Problems inner = {0};
    Plant plant;
    kind->system.seed = seed;
    if (grow_single(&plant, &kind->system, GROW_BRANCHES, &inner)) {
        Random random = {~planting.seed};
        double scale =
            TREE_HEIGHT * (1 + 0.22 * random_signed(&random)) / extent_size(&plant.extent);
        sink->take(
            sink,
            &(Tree){&plant, planting.kind, planting.position, scale, 360 * random_unit(&random)},
            &inner);
        *figures =
            (Figures){figures->symbols + plant.figures.symbols,
                      figures->lines + plant.figures.lines, figures->leaves + plant.figures.leaves,
                      figures->max_depth > plant.figures.max_depth ? figures->max_depth
                                                                   : plant.figures.max_depth,
                      figures->stack_depth > plant.figures.stack_depth ? figures->stack_depth
                                                                       : plant.figures.stack_depth};
    }
    if (figures->symbols > MAX_WORK / 4)
        report_error(&inner, NOWHERE,
                     "the trees together pass the limit of %s symbols; plant fewer",
                     count_text(MAX_WORK / 4.0).text);
    plant_free(&plant);
    return pass_on(forest, kind, &inner, problems);
}

bool forest_visit(const System *forest, TreeSink *sink, Figures *figures, Problems *problems) {
    enum { MOST_KINDS = 64 };
    const Setting *setting = &forest->settings[KEY_FOREST];
    List names = {0};
    list_add_split(&names, setting->text, strchr(setting->text, ',') ? "," : " \t");
    size_t kind_count = names.count <= MOST_KINDS ? names.count : 0,
           count = (size_t)system_number(forest, KEY_TREES), planted = 0;
    Kind *kinds = allocate(kind_count, sizeof *kinds);
    Planting *plantings = allocate(count, sizeof *plantings);
    bool fine =
        kind_count > 0 || report_error(problems, setting->offset,
                                       "`forest` takes the names of 1 to %d systems", MOST_KINDS);
    for (size_t i = 0; fine && i < kind_count; i++)
        fine = load_kind(forest, trim(names.items[i]), &kinds[i], problems);

    double spacing = system_number(forest, KEY_SPACING);
    double radius = system_has(forest, KEY_RADIUS) ? system_number(forest, KEY_RADIUS)
                                                   : 0.72 * spacing * sqrt((double)count);
    fine = fine && (plan_forest(count, kind_count, radius, spacing, &(Random){forest->seed},
                                plantings, &planted) ||
                    report_status("plan_forest", STATUS_NO_MEMORY, problems));
    if (fine && planted < count)
        report_warning(problems, forest->settings[KEY_TREES].offset,
                       "there is room for only %zu trees; widen `radius` or narrow `spacing`",
                       planted);
    size_t different = kind_count * (size_t)system_number(forest, KEY_VARIANTS);
    for (size_t i = 0; fine && i < planted; i++)
        fine = visit_tree(forest, &kinds[plantings[i].kind], plantings[i],
                          plantings[i % different].seed, sink, figures, problems);
    for (size_t i = 0; i < kind_count; i++) {
        system_free(&kinds[i].system);
        source_free(&kinds[i].source);
    }
    free(plantings);
    free(kinds);
    list_free(&names);
    return fine;
}

typedef struct {
    TreeSink sink;
    Drawing *drawing;
} Copier;

static Point3 turned(const Tree *tree, Point3 direction) {
    return rotate_about(direction, (Point3){0, 1, 0}, tree->degrees);
}

static Point3 placed(const Tree *tree, Point3 point) {
    return plus(tree->position, times(tree->scale, turned(tree, point)));
}

static bool copy_polygon(const Tree *tree, const Point3 *corners, size_t count, Drawing *out) {
    bool copied = drawing_open_polygon(out);
    for (size_t i = 0; copied && i < count; i++)
        copied = drawing_add_corner(out, placed(tree, corners[i]));
    return copied && drawing_close_polygon(out, 0);
}

/* Its name means something only in the tree's own system, so it becomes polygons. */
static bool copy_organ(const Tree *tree, const Organ *organ, Drawing *out) {
    const OrganShape *shape = &tree->plant->system->organs[organ->name];
    Point3 forward = rotate_about((Point3){0, 0, -1}, (Point3){0, 1, 0}, -tree->degrees),
           points[MOST_OUTLINE_POINTS];
    for (size_t i = 0; i < outline_count(shape); i++)
        if (!copy_polygon(tree, points, organ_outline(shape, organ, i, forward, points), out))
            return false;
    return true;
}

static bool copy_tree(TreeSink *sink, const Tree *tree, Problems *problems) {
    Drawing *out = ((Copier *)sink)->drawing;
    const Drawing *drawing = &tree->plant->drawing;
    bool copied = true;
    for (size_t i = 0; copied && i < drawing->segment_count; i++) {
        Segment line = drawing->segments[i];
        copied =
            drawing_add_segment(out, (Segment){placed(tree, line.from), placed(tree, line.to),
                                               line.width * tree->plant->width_scale * tree->scale,
                                               NONE, .depth = line.depth});
    }
    for (size_t i = 0; copied && i < drawing->leaf_count; i++) {
        Leaf leaf = drawing->leaves[i];
        copied =
            drawing_add_leaf(out, (Leaf){placed(tree, leaf.position), turned(tree, leaf.heading),
                                         turned(tree, leaf.left),
                                         leaf.size * tree->plant->leaf_length * tree->scale, 0});
    }
    for (size_t i = 0; copied && i < drawing->polygon_count; i++)
        copied = copy_polygon(tree, drawing->corners.items + drawing->polygons[i].first,
                              drawing->polygons[i].count, out);
    for (size_t i = 0; copied && i < drawing->organ_count; i++)
        copied = copy_organ(tree, &drawing->organs[i], out);
    return copied || report_error(problems, NOWHERE,
                                  "the trees together pass the limit of %s lines; plant fewer",
                                  count_text(MAX_SEGMENTS).text);
}

bool forest_draw(Plant *plant, Problems *problems) {
    double start = seconds_now();
    plant->drawing.limit = MAX_SEGMENTS;
    plant->width_scale = plant->leaf_length = 1;
    bool drawn = forest_visit(plant->system, &(Copier){{copy_tree}, &plant->drawing}.sink,
                              &plant->figures, problems);
    plant_measure(plant);
    plant->interpret_seconds = seconds_now() - start;
    return drawn;
}
