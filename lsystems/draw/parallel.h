/* Spreads independent pieces of work over the cores. */
#ifndef DRAW_PARALLEL_H
#define DRAW_PARALLEL_H

#include <stddef.h>

/* Put this first in a struct that holds what the pieces need. */
typedef struct Job {
    void (*run)(struct Job *job, size_t piece);
} Job;

/* Runs the pieces 0 to count - 1 in any order, and returns when all are done. */
void run_in_parallel(Job *job, size_t count);

#endif
