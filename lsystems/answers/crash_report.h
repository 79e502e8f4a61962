/* How a process that ran a student's code has ended. */
#ifndef ANSWERS_CRASH_REPORT_H
#define ANSWERS_CRASH_REPORT_H

/* Any of these may be empty. */
typedef struct {
    char unwritten[64]; /* the function that it ran into */
    char event[64];     /* such as "crashed" */
    char culprit[64];   /* the student's function that it was in */
} CrashReport;

#endif
