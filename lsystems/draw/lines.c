#include "lines.h"

#include "ink.h"
#include "lsystems/support/machine.h"
#include "parallel.h"

#include <stdatomic.h>

typedef struct {
    Job job;
    const Plant *plant;
    const Camera *camera;
    Look look;
    Depths scale;
    Canvas *canvas;
    float *depths;
    size_t strips;
    double detail;
    atomic_bool too_much;
} Strips;

static void draw_strip(Job *job, size_t index) {
    Strips *strips = (Strips *)job;
    size_t width = (size_t)strips->canvas->width;
    Ink ink = ink_start(strips->canvas, strips->depths, (int)(width * index / strips->strips),
                        (int)(width * (index + 1) / strips->strips));
    if (strips->too_much ||
        !paint_strokes(strips->plant, strips->camera, strips->look, strips->scale, strips->detail,
                       ink.left, ink.right, &ink.pen))
        strips->too_much = true;
    ink_finish(&ink, strips->look.background);
}

typedef struct {
    LineSink sink;
    uint64_t room;
} Counter;

static bool count_line(LineSink *sink, const Line3d *line) {
    (void)line;
    return ((Counter *)sink)->room-- > 0;
}

/* A plant that fills space has far more visible detail than there are pixels, and is drawn coarser.
 * Halving the detail gives at most about eight times the lines, and counting them is cheap. */
static double choose_detail(const Plant *plant, const Camera *camera, Look look) {
    enum { HALVINGS = 6 };
    double finest = look.draft ? 2 : 0.7, detail = ldexp(finest, HALVINGS);
    uint64_t affordable =
        (uint64_t)camera->width * (uint64_t)camera->height / (look.draft ? 16 : 2) + 20000;
    if (!plant->summarised || plant->figures.lines <= 4 * affordable)
        return finest;
    while (detail > finest &&
           summarised_visit(plant->summarised, &(Sight){camera->lens, detail, 4 * affordable},
                            &(Counter){{count_line}, affordable}.sink) == STATUS_OK)
        detail /= 2;
    return detail;
}

bool draw_lines(const Plant *plant, const Camera *camera, Look look, Canvas *canvas,
                Problems *problems) {
    /* A summarised plant skips what is outside a strip. Stored lines are all read again for each.
     */
    enum { SUMMARISED_STRIPS = 8 };
    Strips strips = {{draw_strip},
                     plant,
                     camera,
                     look,
                     visible_depths(plant, camera),
                     canvas,
                     malloc((size_t)canvas->width * (size_t)canvas->height * sizeof(float)),
                     plant->summarised ? SUMMARISED_STRIPS : core_count(),
                     choose_detail(plant, camera, look),
                     false};
    if (!strips.depths)
        return report_error(problems, NOWHERE,
                            "there is not enough memory for a picture of this size");
    run_in_parallel(&strips.job, strips.strips);
    free(strips.depths);
    return !strips.too_much ||
           report_error(
               problems, NOWHERE,
               "too many lines lie on top of each other to draw them; try fewer generations");
}
