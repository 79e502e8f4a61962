#include "measure.h"

#include "lab/models/models.h"
#include "organs.h"

typedef struct {
    LineSink sink;
    Extent *extent;
} Measurer;

static bool measure_line(LineSink *sink, const Line3d *line) {
    extent_add(((Measurer *)sink)->extent, line->from);
    extent_add(((Measurer *)sink)->extent, line->to);
    return true;
}

/* The summaries' ball is loose. A coarse look at the whole plant gives a box that fits. */
bool measure_summarised(Plant *plant) {
    enum { BUDGET = 150000 };
    Ball ball = plant->summarised->whole.bounds;
    Sight sight = {{ball.centre,
                    {1, 0, 0},
                    {0, 1, 0},
                    {0, 0, -1},
                    400 / fmax(ball.radius, 1e-150),
                    true,
                    -1e9,
                    1e9,
                    -1e9,
                    1e9},
                   1,
                   0};
    Measurer measurer = {{measure_line}, &plant->extent};
    for (int attempt = 0; plant->summarised->whole.known && attempt < 4;
         attempt++, sight.detail *= 3) {
        plant->extent = extent_empty();
        sight.budget = BUDGET;
        if (summarised_visit(plant->summarised, &sight, &measurer.sink) != STATUS_OK)
            continue;
        extent_close_box(&plant->extent);
        sight.budget = BUDGET;
        return extent_is_flat(&plant->extent) ||
               summarised_visit(plant->summarised, &sight, &measurer.sink) == STATUS_OK;
    }
    return false;
}

/* A sphere gets no depth, so that a flat drawing with spheres stays flat. */
static void measure_organs(Plant *plant, unsigned char name) {
    const Drawing *drawing = &plant->drawing;
    const OrganShape *shape = &plant->system->organs[name];
    for (size_t patch = 0; patch == 0 || patch < shape_patch_count(shape); patch++) {
        Point3 hull[HULL_POINTS];
        shape_hull(shape, patch, hull);
        for (size_t i = 0; i < drawing->organ_count; i++) {
            const Organ *organ = &drawing->organs[i];
            for (size_t k = 0; organ->name == name && !organ->sized_by_width && k < HULL_POINTS;
                 k++) {
                Point3 point = organ_point(organ, hull[k]);
                point.z = shape->kind == SHAPE_SPHERE ? organ->position.z : point.z;
                extent_add(&plant->extent, point);
            }
        }
    }
}

void plant_measure(Plant *plant) {
    const Drawing *drawing = &plant->drawing;
    Extent *extent = &plant->extent;
    *extent = extent_empty();
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < drawing->segment_count; i++) {
            extent_add(extent, drawing->segments[i].from);
            extent_add(extent, drawing->segments[i].to);
        }
        for (size_t i = 0; i < drawing->corners.count; i++)
            extent_add(extent, drawing->corners.items[i]);
        for (size_t i = 0; i < drawing->leaf_count; i++) {
            const Leaf *leaf = &drawing->leaves[i];
            extent_add(extent, leaf->position);
            extent_add(extent, plus(leaf->position, times(leaf->size * plant->leaf_length,
                                                          normalised(leaf->heading))));
        }
        bool is_placed[ORGAN_NAMES] = {false};
        for (size_t i = 0; i < drawing->organ_count; i++) {
            extent_add(extent, drawing->organs[i].position);
            is_placed[drawing->organs[i].name] = true;
        }
        for (size_t name = 0; name < ORGAN_NAMES; name++)
            if (is_placed[name])
                measure_organs(plant, (unsigned char)name);
        extent_close_box(extent);
    }
}
