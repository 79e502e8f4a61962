/* Simple anti-aliased shapes, laid over what a canvas already shows. */
#ifndef DRAW_SHAPES_H
#define DRAW_SHAPES_H

#include "camera.h"
#include "canvas.h"

typedef struct {
    int x, y, width, height;
} Box;

bool box_holds(Box box, int x, int y);
Box box_inset(Box box, int sideways, int upright);
Box box_within(Box box, Box bounds);

/* Cuts a strip off the top, bottom or left of `box`, and returns it. */
Box cut_top(Box *box, int height);
Box cut_bottom(Box *box, int height);
Box cut_left(Box *box, int width);

/* A canvas, and the part of it that may be painted on. */
typedef struct {
    Canvas *canvas;
    Box clip;
} Brush;

Brush brush_for(Canvas *canvas);
Brush brush_within(Brush brush, Box box);

/* A Pixel's alpha is how much it covers. */
void paint_box(Brush brush, Box box, int radius, Pixel colour);
void paint_line(Brush brush, Spot from, Spot to, double width, Pixel colour);
void paint_dashes(Brush brush, Spot from, Spot to, double width, Pixel colour);

/* Stretches `picture` over `box`. */
void paint_picture(Brush brush, Box box, const Canvas *picture);

static inline void blend_pixel(Pixel *pixel, Pixel colour, uint32_t coverage) {
    *pixel = OPAQUE | pixel_mix(*pixel, colour, ((colour >> 24) * coverage + 127) / 254);
}

#endif
