/* Finds the nearest face at each sample of a grid. The camera and the sun both look through this.
 */
#ifndef RENDER_RASTER_H
#define RENDER_RASTER_H

#include "stage_data.h"

/* Maps a position p to x = dot(p, x_axis) + x_shift, and so for y and depth. In perspective, x and
 * y are then divided by the depth, and the nearness is 1 / depth; otherwise it is -depth. */
typedef struct {
    Float3 x_axis, y_axis, depth_axis;
    float x_shift, y_shift, depth_shift;
    bool perspective;
    int width, height; /* in samples */
} Projection;

/* Fills the stage's landings and rows. */
void raster_prepare(Stage *stage, const Projection *projection);

/* Some rows of samples. */
typedef struct {
    int width, first, end;
    float *nearness; /* the caller clears these */
    uint32_t *faces; /* may be NULL */
} Band;

void raster_band(const Stage *stage, const Band *band);

/* Twice the face's area on the screen. Positive if its front shows. */
static inline float signed_area(Landing a, Landing b, Landing c) {
    return (c.x - a.x) * (b.y - a.y) - (b.x - a.x) * (c.y - a.y);
}

/* The level of a texture whose pixels are about as large as the samples. */
const Canvas *texture_level(const Stage *stage, const Face *face, float area);

static inline Pixel texel(const Canvas *level, int x, int y) {
    int mask = level->width - 1;
    return level->pixels[(y & mask) * level->width + (x & mask)];
}

#endif
