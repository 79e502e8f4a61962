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
    ModelOptions model; /* complete */
    Shot shot;          /* with its view chosen */
    Canvas photograph;  /* of the shot's size, if there is one */
} Output;

/* NULL after reporting why not. */
FILE *output_open(Output *output, const char *path);

/* To be called often. It passes on only some of the calls. */
void output_progress(const Output *output, size_t done, size_t all);

/* Gives the files their names if they are `written`, and else removes them. Returns whether all is
 * well. */
bool output_close(Output *output, bool written);

/* Writes 32-bit numbers with their low bytes first, as binary formats want them. */
void put_words(FILE *file, const uint32_t *words, size_t count);
void put_floats(FILE *file, const float *floats, size_t count);

/* Says that there is not enough memory for `what`. Returns false. */
bool report_no_memory(const Output *output, const char *what);

/* Gives errno as the cause. Returns false. */
bool report_unwritable(const char *path, Problems *problems);

#endif
