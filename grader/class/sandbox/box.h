/* A temporary folder for one submission, and the commands that run on it inside the sandbox.
 * A command can read the box, and can write only to a scratch folder that goes when it ends.
 *
 * While a box is open, SIGINT, SIGTERM and SIGHUP only make its commands fail. They take effect
 * in box_close, when no process and no file is left. A process has one box at a time. */
#ifndef SANDBOX_BOX_H
#define SANDBOX_BOX_H

#include "lsystems/support/process.h"
#include "sandbox.h"

#include <signal.h>
#include <sys/types.h>

enum { MOST_PROCESSES = 64, MOST_FILE_MEGABYTES = 256, MOST_OUTPUT_MEGABYTES = 16 };

typedef struct {
    double process_seconds, total_seconds; /* of CPU time: for each process, and for all */
    unsigned megabytes;                    /* for all together */
} Caps;

/* The cap for which a command was stopped. The wall clock sets command->timed_out instead. */
typedef enum {
    EXCESS_NONE,
    EXCESS_CPU,
    EXCESS_MEMORY,
    EXCESS_PROCESSES,
    EXCESS_FILES,
    EXCESS_OUTPUT
} Excess;

typedef struct {
    const Sandbox *sandbox;
    char *path;
    uid_t user;     /* whom commands run as, which is also their group; 0 for no change */
    int user_claim; /* keeps other boxes from taking that user */
    sigset_t held, mask_before;
} Box;

/* On failure says why in `error`. Close the box in both cases. */
bool box_open(Box *box, const Sandbox *sandbox, Text *error);
void box_close(Box *box);

/* Copies a file into the box for the next command only. Returns its new path, or NULL. */
char *box_lend(Box *box, const char *file);

/* Runs a command with an empty environment but for its own settings. With no `folder` it runs in
 * its scratch folder. Exit status 127 means that the sandbox failed, not the command. */
Excess box_run(Box *box, Command *command, Caps caps);

/* As box_run, for a command whose last argument names a file that it makes. */
Excess box_make(Box *box, Command *command, Caps caps);

/* What the command did, to follow "it": "took too much memory". */
const char *excess_text(Excess excess);

#endif
