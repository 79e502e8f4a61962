/* A person's files on their way into one library: see work.h. */
#ifndef CORE_WORK_FILES_H
#define CORE_WORK_FILES_H

#include "compile.h"
#include "grader/core/catalog/catalog.h"
#include "grader/core/source/sources.h"

typedef enum {
    FOR_TESTS,      /* with sanitizers */
    FOR_ZERO_TRIAL, /* the same, but a variable that is never set holds 0 */
    FOR_VIEWER      /* optimised, and with the table of lsystems/answers/exercises.h */
} Purpose;

typedef struct {
    const Exercise *exercise; /* NULL for a helper file */
    Text problem;             /* why it is not in the library; empty if it is */
    Text remarks;             /* things to know that are no errors */
    bool borrowed;            /* it is a solution, for the viewer */
} WorkFile;

typedef struct {
    const Catalog *catalog;
    Purpose purpose;
    Unit *units;     /* given code first, then the person's files, except untouched stubs */
    WorkFile *files; /* one for each unit */
    size_t given_count, count;
    Sources sources; /* the person's */
    char *library;   /* NULL after a fault */
} Work;

/* The index of the exercise's file, or SIZE_MAX if that is missing or an untouched stub. */
size_t work_file_of(const Work *work, const Exercise *exercise);

/* Whether that file is missing, untouched, or still calls not_started. */
bool work_file_is_unwritten(const Work *work, size_t file);

/* Ends a name that two files define, with the number of the file. */
#define OWN_COPY "__own_copy"

/* Takes out of `text`, in place, the endings that keep apart two files' variables of one name. */
void work_restore_names(char *text);

#endif
