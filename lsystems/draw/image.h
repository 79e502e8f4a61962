/* Reads PNG and JPEG images. On failure these say why in `error`. */
#ifndef DRAW_IMAGE_H
#define DRAW_IMAGE_H

#include "canvas.h"

/* The first bytes tell the format. A photograph is turned upright as its EXIF data says. */
bool image_decode(const char *bytes, size_t length, Canvas *canvas, Text *error);

/* Where there is no such file, an image of that name among the examples will do. */
bool image_load(const char *path, Canvas *canvas, Text *error);

#endif
