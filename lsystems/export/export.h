/* Writes a system to a file whose extension names the format. docs/exports.md describes each. */
#ifndef EXPORT_EXPORT_H
#define EXPORT_EXPORT_H

#include "lsystems/support/files.h"
#include "request.h"

typedef enum { FORMAT_PNG, FORMAT_SVG, FORMAT_OBJ, FORMAT_GLB, FORMAT_DXF, FORMAT_UNKNOWN } Format;

#define FORMAT_NAMES "png svg obj glb dxf"

Format format_of(const char *path);

/* On failure, whatever was at the path is still there. */
bool export_system(const System *system, const Export *export, Problems *problems);

#endif
