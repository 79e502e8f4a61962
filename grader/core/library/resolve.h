/* Does the linker's reasoning ahead of it, so that a problem is pinned on one file and told in
 * plain words, and the other files still link. */
#ifndef CORE_RESOLVE_H
#define CORE_RESOLVE_H

#include "grader/core/compiler/work_files.h"

/* Compiles again each file that defines a name which belongs to another, under a name of its own.
 */
void work_separate_names(Work *work, Builder *builder);

/* Gives a `problem` to each file that does not compile, or would not link. */
void work_drop_unresolved(Work *work, const char *root);

/* Whether the code of `caller` refers to that of `callee`, directly or through other files. */
bool work_calls(const Work *work, const Exercise *caller, const Exercise *callee);

#endif
