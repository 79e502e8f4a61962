/* A person's answers, built into one shared library, libwork.so.
 *
 * The library always links. A file that does not compile is left out, and a weak stand-in that
 * calls not_started takes the place of each missing function, so only its real callers suffer. It
 * exports the exercises' functions and the given code and nothing else, so a left-over main() or a
 * home-made strdup cannot touch the tests. Two files that define the same name each keep their own.
 */
#ifndef CORE_WORK_H
#define CORE_WORK_H

#include "builder.h"
#include "catalog.h"
#include "sources.h"

typedef enum {
    FOR_TESTS, /* with sanitizers */
    FOR_VIEWER /* optimised, and with the table of lsystems/engine/exercises.h */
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

/* Builds <folder>/<set>/ *.c, where `folder` is "lab", "solutions" or the like under the root.
 * With NULL it builds stand-ins only. False after a fault. Free `work` in both cases. */
bool work_build(Work *work, Builder *builder, const Catalog *catalog, const char *folder,
                Purpose purpose);
void work_free(Work *work);

/* Links the work with the objects in `overrides`, whose functions take the place of its own for
 * every caller. The rest of each file stays. Returns a new path, or NULL after a fault. */
char *work_link(const Work *work, Builder *builder, const List *overrides);

/* Links it so that it also exports the main() of that file, and of no other. */
char *work_link_main(Work *work, Builder *builder, size_t file);

/* The index of the exercise's file, or SIZE_MAX if that is missing or an untouched stub. */
size_t work_file_of(const Work *work, const Exercise *exercise);

/* Whether the code of `caller` refers to that of `callee`, directly or through other files. */
bool work_calls(const Work *work, const Exercise *caller, const Exercise *callee);

/* Takes out of `text`, in place, the endings that keep apart two files' variables of one name. */
void work_restore_names(char *text);

/* Steps of work_build, in resolve.c. */
void work_separate_names(Work *work, Builder *builder);
void work_drop_unresolved(Work *work, const char *root);

#endif
