/* The files of one export. They all take their names at the end, or none does. */
#ifndef EXPORT_OUTPUT_H
#define EXPORT_OUTPUT_H

#include "lsystems/support/files.h"
#include "request.h"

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

/* Gives the files their names if they are `written`, and else removes them. Returns whether all is
 * well. */
bool output_close(Output *output, bool written);

/* Says that a stage of the work has begun, or how far it is. */
void announce(const Export *export, const char *stage, double share);

/* Gives errno as the cause. Returns false. */
bool report_unwritable(const char *path, Problems *problems);

#endif
