/* Light that does not depend on the camera: where the sun reaches, and how much of the sky does. */
#ifndef RENDER_LIGHT_H
#define RENDER_LIGHT_H

#include "stage_data.h"

/* False: out of memory. */
bool stage_light(Stage *stage);

#endif
