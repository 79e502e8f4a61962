/* DXF R12. */
#ifndef EXPORT_DXF_H
#define EXPORT_DXF_H

#include "output.h"

bool write_dxf(Scene *scene, FILE *file, Output *output);

#endif
