/* Pictures at another size. */
#ifndef DRAW_RESAMPLE_H
#define DRAW_RESAMPLE_H

#include "canvas.h"

/* Fills all of `to` with as much of the middle of `from` as has its proportions. What is
 * transparent gets the colour `under`. */
void canvas_cover(Canvas *to, const Canvas *from, Pixel under);

#endif
