#include "worker_link.h"

#include "lsystems/answers/watchdog.h"
#include "lsystems/support/machine.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { SOCKET_BYTES = 4 << 20 };

/* A copy above the descriptors that the child gets, which no other child inherits. */
static int set_aside(int descriptor) {
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, WORKER_CHANNEL + 1);
    close(descriptor);
    return copy;
}

static void start(WorkerLink *link) {
    int sockets[2], errors[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, sockets) != 0)
        return;
    if (pipe(errors) != 0)
        errors[0] = errors[1] = -1;
    for (int i = 0; i < 2; i++) {
        sockets[i] = set_aside(sockets[i]);
        errors[i] = set_aside(errors[i]);
        setsockopt(sockets[i], SOL_SOCKET, SO_SNDBUF, &(int){SOCKET_BYTES}, sizeof(int));
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, errors[1], STDERR_FILENO);
    posix_spawn_file_actions_adddup2(&actions, sockets[1], WORKER_CHANNEL);
    char *const arguments[] = {(char *)link->program, WORKER_ARGUMENT, NULL};
    if (posix_spawn(&link->pid, link->program, &actions, NULL, arguments, environ) != 0) {
        link->pid = 0;
        close(sockets[0]);
        close(errors[0]);
    }
    posix_spawn_file_actions_destroy(&actions);
    close(sockets[1]);
    close(errors[1]);
    link->channel = sockets[0];
    link->errors = errors[0];
    if (link->pid)
        fcntl(link->errors, F_SETFL, O_NONBLOCK);
}

void link_abandon(WorkerLink *link) {
    if (link->pid) {
        close(link->channel);
        close(link->errors);
    }
    text_free(&link->error_tail);
    subject_free(&link->subject);
    *link = (WorkerLink){.program = link->program};
}

void link_stop(WorkerLink *link) {
    if (link->pid) {
        kill(link->pid, SIGKILL);
        waitpid(link->pid, NULL, 0);
    }
    link_abandon(link);
}

void link_send(WorkerLink *link, const Subject *subject, const Request *request) {
    if (link->pid && waitpid(link->pid, NULL, WNOHANG) != 0)
        link_abandon(link);
    if (!link->pid)
        start(link);
    link->busy = true;
    link->sent_at = seconds_now();
    link->ask = request->ask;
    subject_copy(&link->subject, subject);
    if (link->pid)
        send_request(link->channel, subject, request);
}

static void drain_errors(WorkerLink *link) {
    char block[1 << 16];
    ssize_t got;
    for (int round = 0; round < 16 && (got = read(link->errors, block, sizeof block)) > 0; round++)
        keep_tail(&link->error_tail, block, (size_t)got);
}

/* A fresh worker has the newest answers and their table, which this process may not. */
static void ask_for_cause(WorkerLink *link) {
    drain_errors(link);
    Request request = {ASK_CAUSE, .crash = crash_report_in(text_string(&link->error_tail))};
    Subject subject = {0};
    double sent_at = link->sent_at;
    subject_copy(&subject, &link->subject);
    link_stop(link);
    link_send(link, &subject, &request);
    link->sent_at = sent_at;
    subject_free(&subject);
}

bool link_receive(WorkerLink *link, double seconds, Reply *reply, Canvas *picture) {
    if (!link->busy)
        return false;
    if (link->pid) {
        struct pollfd waits[] = {{link->channel, POLLIN, 0}, {link->errors, POLLIN, 0}};
        poll(waits, 2, (int)(1000 * seconds));
        drain_errors(link);
        if (!waits[0].revents)
            return false;
        if (receive_reply(link->channel, reply, picture)) {
            link->busy = reply->in_progress;
            return true;
        }
        if (link->ask != ASK_CAUSE) {
            ask_for_cause(link);
            return false;
        }
    }
    *reply = (Reply){.crashed = true, .message = {.failed = true, .offset = NOWHERE}};
    snprintf(reply->message.text, sizeof reply->message.text, "The process that draws %s.",
             link->pid ? "has ended unexpectedly" : "could not be started");
    link_stop(link);
    return true;
}
