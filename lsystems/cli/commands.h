/* The commands check, stats and export. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "options.h"

bool command_check(const System *system, const Options *options, Problems *problems);
bool command_stats(const System *system, const Options *options, Problems *problems);
bool command_export(const System *system, const Options *options, Problems *problems);

#endif
