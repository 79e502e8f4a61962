/* Links compiled work into libwork.so, with stand-ins for what it lacks. */
#ifndef CORE_LIBRARY_H
#define CORE_LIBRARY_H

#include "grader/core/compiler/work_files.h"

/* Links the work with the objects in `overrides`, whose functions take the place of its own for
 * every caller. The rest of each file stays. Returns a new path, or NULL after a fault. */
char *work_link(const Work *work, Builder *builder, const List *overrides);

/* Links it so that it also exports the main() of that file, and of no other. */
char *work_link_main(Work *work, Builder *builder, size_t file);

#endif
