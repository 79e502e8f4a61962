/* Wavefront OBJ. */
#ifndef EXPORT_OBJ_H
#define EXPORT_OBJ_H

#include "output.h"

bool write_obj(Scene *scene, FILE *file, Output *output);

#endif
