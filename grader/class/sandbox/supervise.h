/* The outside of a running command: its output, its caps and its end. */
#ifndef SANDBOX_SUPERVISE_H
#define SANDBOX_SUPERVISE_H

#include "types.h"

/* Runs the command to its end in the box's open cell. No process of it is left afterwards: the
 * cell is stopped if that takes it, and after any failure. */
Excess supervise(Box *box, Command *command, Caps caps);

/* Marks the command as failed by the machine, for the cause in errno. */
void command_could_not_run(Command *command, const char *what);

#endif
