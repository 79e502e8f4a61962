#include "pool.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

static bool start(const Pool *pool, size_t job) {
    fflush(NULL);
    pid_t parent = getpid(), child = fork();
    if (child != 0)
        return child > 0;
    /* In a group of its own it outlives a SIGKILL of ours, for just as long as cleaning up takes.
     */
    setpgid(0, 0);
    signal(SIGTERM, SIG_DFL);
    if (prctl(PR_SET_PDEATHSIG, SIGTERM) == 0 && getppid() == parent)
        pool->work(pool->context, job);
    _exit(EXIT_SUCCESS);
}

void pool_run(const Pool *pool) {
    size_t next = 0, running = 0;
    while (next < pool->count || running > 0) {
        if (next < pool->count && running < pool->at_once && start(pool, next)) {
            next++, running++;
            continue;
        }
        if (running == 0)
            next++;
        else
            running = wait(NULL) > 0 ? running - 1 : 0;
        pool->progress(pool->context, next - running);
    }
}
