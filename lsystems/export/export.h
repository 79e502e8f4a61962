/* Writes a system to a file whose ending names the format. */
#ifndef EXPORT_EXPORT_H
#define EXPORT_EXPORT_H

#include "formats.h"

/* On failure, whatever was at the path is still there. */
bool export_system(const System *system, const Export *export, Problems *problems);

#endif
