/* The outside of a running command: its output, its caps and its end. */
#ifndef SANDBOX_SUPERVISE_H
#define SANDBOX_SUPERVISE_H

#include "types.h"

/* Runs the command to its end, and ends whatever it started. */
Excess supervise(const Cell *cell, Command *command);

/* Marks the command as failed by the machine, for the cause in errno. */
void command_could_not_run(Command *command, const char *what);

#endif
