/* Draws a plant as lines, strip by strip, on all cores. */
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
    if (strips->too_much || !sketch(strips->plant, strips->camera, strips->look, strips->scale,
                                    strips->detail, ink.left, ink.right, &ink.pen))
        strips->too_much = true;
    ink_finish(&ink, strips->look.background);
}

bool draw_lines(const Plant *plant, const Camera *camera, Look look, Canvas *canvas,
                Problems *problems) {
    /* A tuned plant skips what is outside a strip. Stored lines are all read again for each. */
    enum { TUNED_STRIPS = 8, COARSEST = 40 };
    Strips strips = {{draw_strip},
                     plant,
                     camera,
                     look,
                     visible_depths(plant, camera),
                     canvas,
                     malloc((size_t)canvas->width * (size_t)canvas->height * sizeof(float)),
                     plant->tuned ? TUNED_STRIPS : core_count(),
                     look.draft ? 2 : 0.7,
                     false};
    if (!strips.depths)
        return report_error(problems, NOWHERE,
                            "there is not enough memory for a picture of this size");
    /* A curve that fills space has more visible detail than there are pixels. It is drawn coarser.
     */
    do {
        strips.too_much = false;
        run_in_parallel(&strips.job, strips.strips);
        strips.detail *= 2.5;
    } while (strips.too_much && strips.detail < COARSEST);
    free(strips.depths);
    return !strips.too_much ||
           report_error(
               problems, NOWHERE,
               "too many lines lie on top of each other to draw them; try fewer generations");
}
