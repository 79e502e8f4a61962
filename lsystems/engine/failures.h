/* Says why a word or a drawing could not be made. Each of these returns false. */
#ifndef ENGINE_FAILURES_H
#define ENGINE_FAILURES_H

#include "lsystems/read/system.h"

/* Explains a status that an exercise has returned for a valid input. */
bool report_status(const char *function, Status status, Problems *problems);

/* `what` is what the limit counts, such as "modules". */
bool report_too_long(const System *system, unsigned generation, double limit, const char *what,
                     Problems *problems);

/* `culprit` may be NULL. */
bool report_not_finite(const Rule *culprit, unsigned generation, Problems *problems);

#endif
