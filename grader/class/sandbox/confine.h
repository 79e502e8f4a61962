/* The inside of a starting command: gives up rights one by one, then becomes the command. */
#ifndef SANDBOX_CONFINE_H
#define SANDBOX_CONFINE_H

#include "types.h"

/* Turns a new process into the command, inside the sandbox. Returns only on failure, with the step
 * that failed. */
const char *confine_and_become(const Cell *cell, const Command *command, pid_t parent);

#endif
