/* A Pen that draws anti-aliased lines and shapes into a strip of a canvas.
 *
 * While it draws, a pixel's alpha is the greatest coverage so far, not the sum, so a thousand lines
 * through one pixel look as smooth as one. ink_finish lays the result on the background. */
#ifndef DRAW_INK_H
#define DRAW_INK_H

#include "strokes.h"

typedef struct {
    Pen pen;
    Canvas *canvas;
    float *depths; /* one for each pixel of the canvas; they need no first value */
    int left, right;
} Ink;

/* Clears the columns from `left` up to `right`. */
Ink ink_start(Canvas *canvas, float *depths, int left, int right);
void ink_finish(const Ink *ink, Pixel background);

#endif
