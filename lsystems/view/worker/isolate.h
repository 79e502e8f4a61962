/* Runs a student's code in a process of its own, so that the worker outlives it. */
#ifndef WORKER_ISOLATE_H
#define WORKER_ISOLATE_H

#include "lsystems/answers/crash_report.h"

#include <stdbool.h>
#include <stddef.h>

/* Put this first in a struct that holds the task's input and its results. */
typedef struct Task {
    void (*run)(struct Task *task);
    size_t size; /* of the whole struct */
    double cpu_seconds;
    bool silent; /* what it prints is dropped */
} Task;

/* False if it did not reach its end. The struct then holds what it had found by then. Memory that
 * it points to does not come back. */
bool run_isolated(Task *task, CrashReport *crash);

#endif
