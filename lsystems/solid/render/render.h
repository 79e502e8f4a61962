/* Pictures of a stage. */
#ifndef RENDER_RENDER_H
#define RENDER_RENDER_H

#include "lsystems/draw/camera.h"
#include "stage_data.h"

typedef enum {
    BACKDROP_SCENERY, /* sky and grass */
    BACKDROP_COLOUR,
    BACKDROP_SHADOW /* transparent, but for the shadow on the ground */
} Backdrop;

/* Draws on the whole canvas, with samples × samples for each pixel. `colour` may be transparent.
 * False: out of memory. */
bool stage_draw(Stage *stage, const Camera *camera, Backdrop backdrop, Pixel colour, int samples,
                Canvas *canvas);

#endif
