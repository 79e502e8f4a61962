/* Most answers use only a few functions of the C library. Class grading takes two short cuts with
 * such answers, which can change no result: a quicker link, and one process for several tests. */
#ifndef CORE_PLAIN_H
#define CORE_PLAIN_H

#include "grader/core/compiler/work_files.h"

/* With spaces between them. */
extern const char PLAIN_NAMES[];

/* Whether the person's files use only each other, the given code and those names. */
bool work_is_plain(const Work *work);

#endif
