/* The default bark, leaf and petal, painted by formula. */
#ifndef SOLID_TEXTURES_H
#define SOLID_TEXTURES_H

#include "lsystems/draw/canvas.h"
#include "lsystems/read/colour.h"

/* False: out of memory. */
bool paint_bark(Canvas *image, Rgb colour);
bool paint_leaf(Canvas *image, Rgb colour);
bool paint_petal(Canvas *image, Rgb base, Rgb colour);
bool paint_shades(Canvas *image); /* the colours of lines, from the bottom up */

Rgb mean_colour(const Canvas *image);

/* Makes a photograph's plain background transparent, unless it has transparency already. */
void cut_out_leaf(Canvas *image);

/* Smooth noise from 0 to 1 that repeats after `columns` in x and `rows` in y. Neither is negative.
 */
float tiled_noise(float x, float y, int columns, int rows);

#endif
