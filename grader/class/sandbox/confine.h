/* The inside of a starting cell: gives up rights one by one, then becomes the warden. */
#ifndef SANDBOX_CONFINE_H
#define SANDBOX_CONFINE_H

#include "types.h"

/* For a new process. Returns only on failure, with the step that failed. */
const char *confine_and_become_warden(const Box *box, pid_t parent);

#endif
