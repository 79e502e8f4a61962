#include "supervise.h"

#include "confine.h"
#include "lsystems/support/machine.h"
#include "usage.h"

#include <dirent.h>
#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* A look at /proc is costly, and most commands have ended before the first. */
enum { STREAMS = 3, FIRST_CHECK_MILLISECONDS = 250, CHECK_MILLISECONDS = 50 };

void command_could_not_run(Command *command, const char *what) {
    command->exit_status = COULD_NOT_RUN;
    text_printf(&command->errors, "%s: %s\n", what, strerror(errno));
}

/* As closefrom, which came with glibc 2.34. The limit on open files may be too large to count to.
 */
static bool close_other_files(void) {
    DIR *files = opendir("/proc/self/fd");
    if (!files)
        return false;
    for (const struct dirent *entry; (entry = readdir(files));) {
        int file = (int)strtol(entry->d_name, NULL, 10);
        if (file >= STREAMS && file != dirfd(files))
            close(file);
    }
    return closedir(files) == 0;
}

/* The standard streams are sockets, since a pipe can be opened again, both ways, through /proc.
 * Returns the process, which leads a group of its own, or -1. */
static pid_t start(const Cell *cell, const Command *command, int ours[STREAMS]) {
    int theirs[STREAMS], opened = 0;
    for (int pair[2]; opened < STREAMS && socketpair(AF_UNIX, SOCK_STREAM, 0, pair) == 0;) {
        ours[opened] = pair[0];
        theirs[opened++] = pair[1];
    }
    const char *input = command->input ? command->input : "";
    bool ready = opened == STREAMS && write(ours[0], input, strlen(input)) >= 0;
    for (int i = 0; i < opened; i++)
        shutdown(ours[i], SHUT_WR);
    pid_t parent = getpid(), child = ready ? fork() : -1;
    if (child == 0) {
        for (int i = 0; i < STREAMS; i++)
            dup2(theirs[i], i);
        const char *step =
            close_other_files() ? confine_and_become(cell, command, parent) : "read /proc/self/fd";
        dprintf(STDERR_FILENO, "cannot %s: %s\n", step, strerror(errno));
        _exit(COULD_NOT_RUN);
    }
    for (int i = 0; i < opened; i++) {
        close(theirs[i]);
        if (child < 0)
            close(ours[i]);
    }
    return child;
}

/* Waits for output, and keeps it. Returns whether any came. */
static bool collect(struct pollfd streams[2], Command *command, int milliseconds) {
    if (poll(streams, 2, milliseconds) <= 0)
        return false;
    for (int i = 0; i < 2; i++) {
        if (!streams[i].revents)
            continue;
        char block[1 << 16];
        ssize_t got = read(streams[i].fd, block, sizeof block);
        if (got > 0)
            text_add_bytes(i ? &command->errors : &command->output, block, (size_t)got);
        else
            streams[i].fd = -1;
    }
    return true;
}

/* It is not reaped, so its number cannot pass to another process before its group is killed. */
static bool has_ended(pid_t child) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid;
}

static bool is_interrupted(const Box *box) {
    sigset_t pending;
    sigpending(&pending);
    for (int number = 1; number <= SIGTERM; number++)
        if (sigismember(&box->held, number) == 1 && sigismember(&pending, number) == 1)
            return true;
    return false;
}

static bool printed_too_much(const Command *command) {
    return command->output.length + command->errors.length > (size_t)MOST_OUTPUT_MEGABYTES << 20;
}

static Excess watch(const Cell *cell, Command *command, pid_t child, struct pollfd streams[2]) {
    double started = seconds_now(), next_check = started + FIRST_CHECK_MILLISECONDS / 1000.0;
    Excess excess = EXCESS_NONE;
    while (!excess && !command->timed_out && !has_ended(child) && !is_interrupted(cell->box)) {
        collect(streams, command, streams[0].fd < 0 && streams[1].fd < 0 ? 1 : CHECK_MILLISECONDS);
        double now = seconds_now();
        if (printed_too_much(command)) {
            excess = EXCESS_OUTPUT;
        } else if (now >= next_check) {
            excess = usage_check(cell, child);
            next_check = now + CHECK_MILLISECONDS / 1000.0;
        }
        command->timed_out = now - started > command->wall_seconds;
    }
    return excess;
}

/* The seccomp filter keeps every process in the group. */
static void end_group(Command *command, pid_t child) {
    int status = 0;
    kill(child, SIGKILL); /* it may not have made its group yet */
    kill(-child, SIGKILL);
    waitpid(child, &status, 0);
    while (waitpid(-child, NULL, 0) > 0)
        continue;
    command->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    command->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

Excess supervise(const Cell *cell, Command *command) {
    int ours[STREAMS];
    pid_t child = start(cell, command, ours);
    if (child < 0) {
        command_could_not_run(command, "cannot start a process");
        return EXCESS_NONE;
    }
    struct pollfd streams[2] = {{ours[1], POLLIN, 0}, {ours[2], POLLIN, 0}};
    Excess excess = watch(cell, command, child, streams);
    end_group(command, child);
    while (!printed_too_much(command) && collect(streams, command, 0))
        continue;
    for (int i = 0; i < STREAMS; i++)
        close(ours[i]);
    /* bwrap exits with 1 when it fails itself, as a compiler does for an error in the source. */
    const char *said = text_string(&command->errors);
    if (command->exit_status == 1 &&
        (starts_with(said, "bwrap: ") || starts_with(said, "prlimit: ")))
        command->exit_status = COULD_NOT_RUN;
    return excess;
}
