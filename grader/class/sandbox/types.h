/* What the parts of the sandbox share. */
#ifndef SANDBOX_TYPES_H
#define SANDBOX_TYPES_H

#include "lsystems/support/process.h"

#include <signal.h>
#include <sys/types.h>

typedef enum {
    CONTAIN_BEST, /* only ever asked for: the first of the next two that works */
    CONTAIN_BUBBLEWRAP,
    CONTAIN_USER, /* an unprivileged user, seccomp and, where the kernel has it, Landlock */
    CONTAIN_NONE  /* limits only */
} Containment;

typedef struct {
    Containment containment;
    List system_paths; /* all that is visible of the machine */
    Text filter;       /* a seccomp program */
} Sandbox;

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

enum { COULD_NOT_RUN = 127 };

/* Where and within what one command runs. */
typedef struct {
    const Box *box;
    const char *scratch;
    Caps caps;
} Cell;

#endif
