/* An animated GIF of the growth, or of a turntable. */
#ifndef EXPORT_GIF_H
#define EXPORT_GIF_H

#include "output.h"

bool write_gif(Scene *scene, FILE *file, Output *output);

#endif
