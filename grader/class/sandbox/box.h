/* A temporary folder for one submission, and the commands that run on it inside the sandbox.
 * A command can read the box, and can write only to a scratch folder that is empty at its start.
 * One sandbox serves until a command fails, or leaves a process or a file behind.
 *
 * While a box is open, SIGINT, SIGTERM and SIGHUP only make its commands fail. They take effect
 * in box_close, when no process and no file is left. A process has one box at a time. */
#ifndef SANDBOX_BOX_H
#define SANDBOX_BOX_H

#include "types.h"

/* On failure says why in `error`. Close the box in both cases. */
bool box_open(Box *box, const Sandbox *sandbox, Text *error);
void box_close(Box *box);

/* Puts a file at a path in a box, for commands to read. */
bool box_put(const char *file, const char *path);

/* Puts a file into the box for the next command only, unless it is there. Returns its path there
 * as a new string, or NULL. */
char *box_lend(Box *box, const char *file);

/* Runs a command with an empty environment but for its own settings. With no `folder` it runs in
 * its scratch folder. Exit status 127 means that the sandbox failed, not the command. */
Excess box_run(Box *box, Command *command, Caps caps);

/* As box_run, for a command whose last argument names a file that it makes. */
Excess box_make(Box *box, Command *command, Caps caps);

/* Gives the next command a sandbox in which nothing has run. */
void box_renew(Box *box);

/* What the command did, to follow "it": "took too much memory". */
const char *excess_text(Excess excess);

#endif
