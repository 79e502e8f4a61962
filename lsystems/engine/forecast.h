/* Refuses a word that is sure to be too long, before any of it is made. */
#ifndef ENGINE_FORECAST_H
#define ENGINE_FORECAST_H

#include "lsystems/read/system.h"

/* Refuses at once if some generation is sure to have more than `limit` symbols, and names the
 * highest that fits. `purpose` completes "the limit ...", such as "for printing". */
bool forecast_fits(const System *system, double limit, const char *purpose, Problems *problems);

/* The same, with a limit on the lines of the last generation as well. */
bool forecast_drawing(const System *system, double most_symbols, double most_lines,
                      const char *purpose, Problems *problems);

#endif
