/* Draws a plant as lines, strip by strip, on all cores. */
#ifndef DRAW_LINES_H
#define DRAW_LINES_H

#include "strokes.h"

/* Draws the plant on the whole canvas, which has the camera's size. */
bool draw_lines(const Plant *plant, const Camera *camera, Look look, Canvas *canvas,
                Problems *problems);

#endif
