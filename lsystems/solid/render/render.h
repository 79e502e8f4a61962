/* Pictures of a stage. */
#ifndef RENDER_RENDER_H
#define RENDER_RENDER_H

#include "lsystems/draw/camera.h"
#include "stage_data.h"

/* Draws on the whole canvas, with samples × samples for each pixel. A background of NULL means sky
 * and ground. False: out of memory. */
bool stage_draw(Stage *stage, const Camera *camera, const Pixel *background, int samples,
                Canvas *canvas);

#endif
