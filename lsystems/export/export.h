/* Writes a system to a file whose extension names the format. docs/exports.md describes each. */
#ifndef EXPORT_EXPORT_H
#define EXPORT_EXPORT_H

#include "lsystems/support/files.h"
#include "scene.h"

typedef enum { FORMAT_PNG, FORMAT_SVG, FORMAT_OBJ, FORMAT_GLB, FORMAT_DXF, FORMAT_UNKNOWN } Format;

#define FORMAT_NAMES "png svg obj glb dxf"

Format format_of(const char *path);

/* Whoever wants to hear how it goes puts this first in a struct of their own. */
typedef struct Progress {
    void (*report)(struct Progress *progress, const char *stage, double share);
} Progress;

typedef struct {
    const char *path;
    bool solid;
    bool own_view; /* if not, the system's usual one */
    Shot shot;
    Progress *progress; /* may be NULL */
} Export;

/* On failure, whatever was at the path is still there. */
bool export_system(const System *system, const Export *export, Problems *problems);

/* The files of one export. They all take their names at the end, or none does. */
typedef struct {
    const Export *export;
    AtomicFile *files;
    size_t count;
    Problems *problems;
} Output;

/* NULL after reporting why not. */
FILE *output_open(Output *output, const char *path);

/* To be called often. It passes on only some of the calls. */
void output_progress(const Output *output, size_t done, size_t all);

/* One file each. */
bool write_svg(const Scene *scene, const Shot *shot, FILE *file, Output *output);
bool write_obj(const Model *model, FILE *file, Output *output);
bool write_glb(const Model *model, FILE *file, Output *output);
bool write_dxf(const Scene *scene, const Plant *lines, FILE *file, Output *output);

#endif
