/* Pins a crash or an endless loop on the student's function that it happened in. */
#ifndef ANSWERS_WATCHDOG_H
#define ANSWERS_WATCHDOG_H

#include "crash_report.h"
#include "lsystems/support/text.h"

/* From now on a student's function that crashes, exits, or runs for too long or out of memory ends
 * the process with a sentence on standard error that names its exercise. Each call starts the
 * clock again. They do nothing with the solutions. */
void watch_exercises(void);
void watch_exercises_for(double cpu_seconds);

/* Adds what a process has written on standard error, and drops all but the last few lines. */
void keep_tail(Text *tail, const char *bytes, size_t length);

/* Reads that once the process has ended. */
CrashReport crash_report_in(const char *errors);

#endif
