/* Pictures, on a photograph if there is one. */
#ifndef EXPORT_PICTURE_H
#define EXPORT_PICTURE_H

#include "output.h"

/* Resizes the canvas to the shot. */
bool draw_for_output(Scene *scene, const Shot *shot, Canvas *canvas, const Output *output);

bool write_png(Scene *scene, FILE *file, Output *output);

#endif
