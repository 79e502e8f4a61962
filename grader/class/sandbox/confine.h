/* The steps of box_run. Nothing outside this folder includes this. */
#ifndef SANDBOX_CONFINE_H
#define SANDBOX_CONFINE_H

#include "box.h"

enum { COULD_NOT_RUN = 127 };

/* Where and within what one command runs. */
typedef struct {
    const Box *box;
    const char *scratch;
    Caps caps;
} Cell;

/* Runs the command to its end, and ends whatever it started. In supervise.c. */
Excess supervise(const Cell *cell, Command *command);

/* Marks the command as failed by the machine, for the cause in errno. In supervise.c. */
void command_could_not_run(Command *command, const char *what);

/* Which cap, if any, the process group is over at this moment. In usage.c. */
Excess usage_check(const Cell *cell, pid_t group);

/* Turns a new process into the command, inside the sandbox. Returns only on failure, with the step
 * that failed. In confine.c. */
const char *confine_and_become(const Cell *cell, const Command *command, pid_t parent);

/* In filter.c. */
bool filter_build(Text *filter);
bool filter_load(const Text *filter);

/* Shuts this process out of all files but the cell's. True as well if the kernel has no Landlock.
 * In landlock.c. */
bool landlock_restrict(const Cell *cell);

#endif
