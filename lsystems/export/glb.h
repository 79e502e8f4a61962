/* Binary glTF 2.0. */
#ifndef EXPORT_GLB_H
#define EXPORT_GLB_H

#include "output.h"

bool write_glb(Scene *scene, FILE *file, Output *output);

#endif
