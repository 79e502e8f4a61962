/* How strangers' code is kept in on this machine. docs/containment.md says what that defends. */
#ifndef SANDBOX_SANDBOX_H
#define SANDBOX_SANDBOX_H

#include "lsystems/support/list.h"
#include "lsystems/support/text.h"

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

/* Finds a containment that works, in which `compiler` compiles and none of `private_files` can be
 * read. On failure says why in `error`. Free `sandbox` in both cases. */
bool sandbox_choose(Sandbox *sandbox, Containment wanted, const List *compiler,
                    const List *private_files, Text *error);
void sandbox_free(Sandbox *sandbox);

/* As the option --sandbox spells it. */
const char *containment_name(Containment containment);

#endif
