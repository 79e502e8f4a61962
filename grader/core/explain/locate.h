/* From offsets in a program or library to the person's own lines and variables. Reports hold only
 * offsets, since a sanitizer that looks them up itself takes a hundred times longer. */
#ifndef EXPLAIN_LOCATE_H
#define EXPLAIN_LOCATE_H

#include "crash.h"
#include "excerpt.h"
#include "grader/core/compiler/work_files.h"
#include "tests/harness/report.h"

typedef struct {
    Place place;    /* in the outermost of the person's files on the stack, or in a helper file */
    Place inside;   /* in an earlier exercise that this line called, if it happened there */
    char *function; /* that `place` is in; NULL if that is not known */
    char *callee;   /* the function of given code or of the allocator that it called, or "" */
} Located;

typedef struct {
    Located at, allocated, freed;
} CrashPlaces;

/* `binary` is the path of what the crash was read for. */
CrashPlaces locate_crash(const Crash *crash, const Work *work, Builder *builder,
                         const char *binary);
void crash_places_free(CrashPlaces *places);

/* Adds where the block came from and went, and the lines themselves. */
void explain_places(Text *out, const CrashPlaces *places);

/* The names of the person's variables among the survivors. */
List locate_variables(const Survivors *survivors, const Work *work, Builder *builder,
                      const char *binary);

#endif
