/* Runs other programs, several at a time, and collects what they write. No shell is involved. */
#ifndef SUPPORT_PROCESS_H
#define SUPPORT_PROCESS_H

#include "list.h"
#include "text.h"

typedef struct {
    /* Set by the caller. All but `arguments` may stay zero. */
    List arguments;
    List environment;   /* NAME=value sets a variable, and a bare NAME* removes all that start so */
    const char *folder; /* where it runs */
    const char *input;  /* a short text for its standard input, which is otherwise empty */
    double wall_seconds;  /* it is killed after this long; 0 means never */
    double start_seconds; /* or after this long, or a flood of errors, with no output at all */

    /* Set by running it. */
    Text output, errors; /* the first 16 MB of each */
    int exit_status;     /* 127 if it could not be started, -1 if a signal ended it */
    int signal;
    bool timed_out;
} Command;

/* Runs all the commands, at most `jobs` at a time, and returns when the last has ended. */
void commands_run(Command *commands, size_t count, unsigned jobs);

/* Runs one. True if it exits with 0. */
bool command_run(Command *command);

/* Turns this process into the command, keeping its standard streams. Returns only on failure. */
void command_become(const Command *command);

void command_free(Command *command);

#endif
