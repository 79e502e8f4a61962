#include "isolate.h"

#include "lsystems/answers/exercises.h"
#include "lsystems/answers/watchdog.h"
#include "lsystems/view/protocol/channel.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { BLOCK_BYTES = 4096, WALL_SECONDS = 10, FINISHED = 86 };

_Noreturn static void be_child(Task *task, int errors) {
    dup2(errors, STDERR_FILENO);
    close(WORKER_CHANNEL);
    int nowhere = task->silent ? open("/dev/null", O_WRONLY) : -1;
    if (nowhere >= 0)
        dup2(nowhere, STDOUT_FILENO);
#ifdef M_PERTURB
    mallopt(M_PERTURB, '?' ^ 0xff); /* a missing terminator must not pass by luck */
#endif
    alarm(WALL_SECONDS);
    watch_exercises_for(task->cpu_seconds);
    task->run(task);
    fflush(stdout);
    _exit(FINISHED);
}

static CrashReport read_crash_report(int errors) {
    Text tail = {0};
    char block[BLOCK_BYTES];
    for (ssize_t got; (got = read(errors, block, sizeof block)) > 0 || (got < 0 && errno == EINTR);)
        keep_tail(&tail, block, got > 0 ? (size_t)got : 0);
    CrashReport report = crash_report_in(text_string(&tail));
    text_free(&tail);
    return report;
}

bool run_isolated(Task *task, CrashReport *crash) {
    *crash = (CrashReport){0};
    if (!runs_students_code()) {
        task->run(task);
        return true;
    }
    int errors[2], status = 0;
    size_t size = task->size;
    Task *shared = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
    if (shared == MAP_FAILED)
        return false;
    memcpy(shared, task, size);
    fflush(stdout);
    if (pipe(errors) == 0) {
        pid_t child = fork();
        if (child == 0)
            be_child(shared, errors[1]);
        close(errors[1]);
        *crash = read_crash_report(errors[0]);
        close(errors[0]);
        while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
            continue;
    }
    memcpy(task, shared, size);
    munmap(shared, size);
    return WIFEXITED(status) && WEXITSTATUS(status) == FINISHED;
}
