/* The window. */
#ifndef VIEW_VIEWER_H
#define VIEW_VIEWER_H

#include "lsystems/read/system.h"

#define FIRST_EXAMPLE "fern"

/* Shows `source` until the user quits, and returns the exit status. `solid` may be NULL. */
int viewer_run(const char *argv0, const Source *source, Overrides overrides, const bool *solid);

/* The viewer starts its own program again with this one argument, to do the growing and drawing. */
#define WORKER_ARGUMENT "--viewer-worker"
int worker_main(void);

#endif
