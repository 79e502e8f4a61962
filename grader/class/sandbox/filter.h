/* The system calls that no compiler and no exercise needs. ptrace and clone stay, because
 * LeakSanitizer stops a process with them. Calls of another architecture end the process. */
#ifndef SANDBOX_FILTER_H
#define SANDBOX_FILTER_H

#include "types.h"

bool filter_build(Text *filter);
bool filter_load(const Text *filter);

#endif
