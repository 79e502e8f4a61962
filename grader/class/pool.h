/* Does numbered jobs, several at a time, each in a process of its own. So one that crashes harms no
 * other, and memory does not grow with their number. When this process dies, however it does, the
 * jobs get SIGTERM. */
#ifndef CLASS_POOL_H
#define CLASS_POOL_H

#include <stddef.h>

typedef struct {
    size_t count;
    unsigned at_once;
    void (*work)(void *context, size_t job);      /* runs in the new process */
    void (*progress)(void *context, size_t done); /* runs in this one */
    void *context;
} Pool;

/* A job for which no process can be started is left undone. */
void pool_run(const Pool *pool);

#endif
