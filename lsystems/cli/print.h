/* The commands derive and lines. They print as they go where they can, so a word need not fit in
 * memory. */
#ifndef CLI_PRINT_H
#define CLI_PRINT_H

#include "options.h"

bool command_derive(const System *system, const Options *options, Problems *problems);
bool command_lines(const System *system, const Options *options, Problems *problems);

#endif
