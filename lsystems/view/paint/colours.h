/* Meaning never rests on hue alone: the accents are blue and orange, and whatever is coloured is
 * also labelled or marked. */
#ifndef PAINT_COLOURS_H
#define PAINT_COLOURS_H

#include "lsystems/draw/canvas.h"
#include "lsystems/draw/palette.h"

static const Pixel STAGE = OPAQUE | PAPER, PANEL = 0xffece9e0, WHITE = 0xfffffefb,
                   RULE = 0xffd6d1c4, PENCIL = 0xffb9b4a6, INK = 0xff262a30, FAINT = 0xff676c72,
                   ACCENT = 0xff1b6a9e, ACCENT_WASH = 0xffd3e4f0, ALERT = 0xffb04a00,
                   ALERT_WASH = 0xfffbe6d2, CAUTION_WASH = 0xfff7f0cc;

/* Of H, L and U, and of x, y and z. */
static const Pixel AXIS_COLOURS[] = {0xffd55e00, 0xff009e73, 0xff7a4fa8};

#endif
