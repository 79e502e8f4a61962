/* The recorded pictures of the examples, kept at the sizes that were last asked for. */
#ifndef PAINT_THUMBNAILS_H
#define PAINT_THUMBNAILS_H

#include "lsystems/draw/canvas.h"

enum { KEPT_THUMBNAILS = 48 };

/* Start with zeros. */
typedef struct {
    struct {
        char *example;
        int side;
        Canvas picture;
    } kept[KEPT_THUMBNAILS];
    size_t next;
} Thumbnails;

/* A square with that side, valid until the next call. NULL if the example has no picture. */
const Canvas *thumbnail_of(Thumbnails *thumbnails, const char *example, int side);
void thumbnails_free(Thumbnails *thumbnails);

#endif
