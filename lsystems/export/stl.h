/* Binary STL, for 3D printers. */
#ifndef EXPORT_STL_H
#define EXPORT_STL_H

#include "output.h"

bool write_stl(Scene *scene, FILE *file, Output *output);

#endif
