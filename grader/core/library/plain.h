/* Most answers use only a few functions of the C library. Class grading takes two short cuts with
 * such answers, which can change no result: a quicker link, and one process for several tests. */
#ifndef CORE_PLAIN_H
#define CORE_PLAIN_H

#include "grader/core/compiler/work_files.h"

/* Whether the person's files call only each other, the given code and the functions in plain.c. */
bool work_is_plain(const Work *work);

#endif
