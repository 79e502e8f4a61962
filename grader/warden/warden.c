/* The first process in a sandbox. It starts the commands that the class grader orders, one at a
 * time, as making a sandbox takes longer than most of them do. It has no more rights than they
 * have. The grader compiles this file as it runs. */
#include "limit.h"
#include "order.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static bool take_order(Order *order, int streams[STREAMS]) {
    Envelope envelope;
    struct msghdr message = {.msg_iov = &(struct iovec){order, sizeof *order},
                             .msg_iovlen = 1,
                             .msg_control = envelope.bytes,
                             .msg_controllen = sizeof envelope.bytes};
    if (recvmsg(STDIN_FILENO, &message, MSG_WAITALL | MSG_CMSG_CLOEXEC) != sizeof *order ||
        !CMSG_FIRSTHDR(&message))
        return false;
    memcpy(streams, CMSG_DATA(CMSG_FIRSTHDR(&message)), STREAMS * sizeof *streams);
    return true;
}

/* Returns only on failure, with the step that failed. */
static const char *become(const Order *order, char *strings) {
    /* SIGXCPU comes a second before SIGKILL. */
    if (!limit(RLIMIT_CPU, order->cpu_seconds, (rlim_t)order->cpu_seconds + 1))
        return "set limits";
    if (chdir(strings) != 0)
        return "enter the command's folder";
    for (uint32_t i = 0; i < order->settings; i++)
        putenv(strings += strlen(strings) + 1);
    char *arguments[order->arguments + 1];
    for (uint32_t i = 0; i < order->arguments; i++)
        arguments[i] = strings += strlen(strings) + 1;
    arguments[order->arguments] = NULL;
    if (arguments[0])
        execvp(arguments[0], arguments);
    return "run the command";
}

static pid_t start(const Order *order, const int streams[STREAMS]) {
    char *strings = malloc(order->bytes);
    bool complete =
        strings && recv(STDIN_FILENO, strings, order->bytes, MSG_WAITALL) == order->bytes;
    pid_t child = complete ? fork() : -1;
    if (child == 0) {
        for (int i = 0; i < STREAMS; i++)
            dup2(streams[i], i);
        const char *step = become(order, strings);
        dprintf(STDERR_FILENO, "cannot %s: %s\n", step, strerror(errno));
        _exit(COULD_NOT_RUN);
    }
    free(strings);
    return child;
}

/* Every orphan becomes a child of this process, so with no child there is no process left. */
static Ending await(pid_t command) {
    Ending ending = {0};
    pid_t ended;
    do
        ended = wait(&ending.status);
    while (ended != command && ended > 0);
    ending.left_processes = waitpid(-1, NULL, WNOHANG) >= 0;
    struct rusage used = {0};
    getrusage(RUSAGE_CHILDREN, &used);
    ending.seconds_spent = (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
                           (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec) * 1e-6;
    return ending;
}

int main(void) {
    /* No command can then trace this process, or reach its memory or its files through /proc. */
    if (prctl(PR_SET_DUMPABLE, 0) != 0 || prctl(PR_SET_CHILD_SUBREAPER, 1) != 0) {
        perror("cannot shield the warden");
        return COULD_NOT_RUN;
    }
    Order order;
    for (int streams[STREAMS]; take_order(&order, streams);) {
        pid_t command = start(&order, streams);
        if (command < 0) {
            perror("cannot start a process");
            return COULD_NOT_RUN;
        }
        for (int i = 0; i < STREAMS; i++)
            close(streams[i]);
        Ending ending = await(command);
        if (write(STDIN_FILENO, &ending, sizeof ending) != sizeof ending || ending.left_processes)
            break;
    }
    return EXIT_SUCCESS;
}
