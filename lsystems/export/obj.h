/* Wavefront OBJ. */
#ifndef EXPORT_OBJ_H
#define EXPORT_OBJ_H

#include "output.h"

bool write_obj(const Model *model, FILE *file, Output *output);

#endif
