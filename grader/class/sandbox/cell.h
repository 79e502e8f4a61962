/* A box's running sandbox: starting it, speaking to its warden, and ending all that is in it. */
#ifndef SANDBOX_CELL_H
#define SANDBOX_CELL_H

#include "types.h"

/* Starts one unless it is running. On failure errno has the cause. */
bool cell_open(Box *box);

/* Has the warden start the command, and gives our ends of its output and its errors. With no
 * `folder` it runs in the scratch folder. */
bool cell_order(const Cell *cell, const Command *command, Caps caps, int outputs[2]);

/* Ends every process, and leaves the files. Returns the warden's status, as wait gives it, and adds
 * to `complaints` why the sandbox failed, if it did. */
int cell_stop(Cell *cell, Text *complaints);

/* Whether it still runs, with its scratch folder as it was made. */
bool cell_is_as_new(const Box *box);

/* Stops it if need be, and removes its files. */
void cell_close(Cell *cell);

#endif
