/* Runs one test program in the sandbox, and decides whose doing it is when that goes wrong. */
#ifndef MARKING_TRIAL_H
#define MARKING_TRIAL_H

#include "workshop.h"

/* Adds every test of the exercise, of all suites, to a verdict that verdict_start began.
 * False after a fault, which is then the workshop's. */
bool trial_run(Workshop *workshop, const char *library, Verdict *verdict, List *concerns);

#endif
