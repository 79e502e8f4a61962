/* Turns a plant into coloured strokes and shapes on the screen. Pixels and SVG are both made of
 * these. */
#ifndef DRAW_STROKES_H
#define DRAW_STROKES_H

#include "camera.h"
#include "canvas.h"
#include "lsystems/engine/plant.h"

/* Put this first in a struct of your own. A smaller depth lies on top. */
typedef struct Pen {
    void (*line)(struct Pen *pen, Spot from, Spot to, double width, Rgb colour);
    void (*fill)(struct Pen *pen, const Spot *corners, size_t count, Rgb colour);
    bool
        wants_few_styles; /* no shading and no perspective in widths, so that lines can be joined */
} Pen;

typedef struct {
    Pixel background;  /* may be transparent */
    double scale;      /* pixels for each point of a hairline */
    bool draft;        /* coarser and quicker, for use while dragging */
    size_t line_limit; /* unless 0, draw only line_limit - 1 lines, and the rest faintly */
    double step; /* unless 0, it stands for usual_step, so that lines keep their width in a film */
} Look;

/* The length of a typical line, which decides how thick lines with no width of their own are. */
double usual_step(const Plant *plant);

/* The depths that the colour scale spans. */
typedef struct {
    long first, last;
} Depths;

/* All of the plant's, unless most are too fine to be seen: then those that can be. */
Depths visible_depths(const Plant *plant, const Camera *camera);

/* Paints what lies between the columns `left` and `right`. With a summarised plant, `detail` is the
 * radius in pixels below which things are not opened. False: that was too much work. */
bool paint_strokes(const Plant *plant, const Camera *camera, Look look, Depths depths,
                   double detail, int left, int right, Pen *pen);

#endif
