/* SVG for screens and pen plotters. */
#ifndef EXPORT_SVG_H
#define EXPORT_SVG_H

#include "output.h"

bool write_svg(Scene *scene, FILE *file, Output *output);

#endif
