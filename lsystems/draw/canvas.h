/* The one pixel buffer that the window shows and that PNG files are written from. */
#ifndef DRAW_CANVAS_H
#define DRAW_CANVAS_H

#include "lsystems/support/text.h"

#include <stdint.h>

/* 0xAARRGGBB, sRGB, not premultiplied. */
typedef uint32_t Pixel;

#define OPAQUE 0xff000000U

typedef struct {
    int width, height;
    Pixel *pixels; /* row by row from the top */
} Canvas;

/* Keeps the memory if the size is the same. The pixels are then undefined. False: out of memory. */
bool canvas_resize(Canvas *canvas, int width, int height);
void canvas_free(Canvas *canvas);

/* `share` of `over` and the rest of `under`, with `share` from 0 to 256. The alpha is 0. */
static inline Pixel pixel_mix(Pixel under, Pixel over, uint32_t share) {
    uint32_t outer = ((over & 0xff00ff) * share + (under & 0xff00ff) * (256 - share)) >> 8;
    uint32_t green = ((over & 0xff00) * share + (under & 0xff00) * (256 - share)) >> 8;
    return (outer & 0xff00ff) | (green & 0xff00);
}

/* Appends a PNG file to `out`. False: out of memory. */
bool png_encode(const Canvas *canvas, Text *out);

/* Writes a PNG file, whole or not at all. On failure the cause is in errno. */
bool png_save(const Canvas *canvas, const char *path);

#endif
