/* The main loop: input, then work for the workers, then paint. */
#ifndef WINDOW_LOOP_H
#define WINDOW_LOOP_H

#include "screen.h"

/* Runs until the user quits. `program` is this program's own file, which the workers run too. */
void loop_run(App *app, Screen *screen, const char *program);

#endif
