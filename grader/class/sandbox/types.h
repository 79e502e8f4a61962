/* What the parts of the sandbox share. */
#ifndef SANDBOX_TYPES_H
#define SANDBOX_TYPES_H

#include "grader/warden/order.h"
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
    char *warden;      /* the program that grader/warden/ is built into */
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

/* The running sandbox that a box's commands share, one after another. */
typedef struct {
    char *scratch;          /* the one folder that they can write to */
    pid_t leader;           /* of the group of all its processes; 0 if none runs */
    int orders, complaints; /* the warden's standard input, and its errors */
    double seconds_spent;   /* the CPU time of the commands that have ended */
} Cell;

typedef struct {
    const Sandbox *sandbox;
    char *path, *warden; /* the folder, and the warden's program in it */
    uid_t user;          /* whom commands run as, which is also their group; 0 for no change */
    int user_claim;      /* keeps other boxes from taking that user */
    sigset_t held, mask_before;
    Cell cell;
} Box;

#endif
