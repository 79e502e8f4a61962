/* A person's answers, built into one shared library, libwork.so.
 *
 * The library always links. A file that does not compile is left out, and a weak stand-in that
 * calls not_started takes the place of each missing function, so only its real callers suffer. It
 * exports the exercises' functions and the given code and nothing else, so a left-over main() or a
 * home-made strdup cannot touch the tests. Two files that define the same name each keep their own.
 */
#ifndef CORE_WORK_H
#define CORE_WORK_H

#include "grader/core/compiler/work_files.h"

/* Builds <folder>/<set>/ *.c, where `folder` is "lab", "solutions" or the like under the root.
 * With NULL it builds stand-ins only. False after a fault. Free `work` in both cases. */
bool work_build(Work *work, Builder *builder, const Catalog *catalog, const char *folder,
                Purpose purpose);
void work_free(Work *work);

/* A new string: the path of the set's header, precompiled for answers that are built FOR_TESTS. gcc
 * uses it if it lies beside the header as SET.h.gch. NULL with any other compiler. */
char *work_precompile_header(Builder *builder, const ExerciseSet *set);

#endif
