#include "measure.h"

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
        extent_close_box(extent);
    }
}
