#include "link.h"

#include "lab/given/not_started.h"
#include "lsystems/engine/exercises.h"
#include "lsystems/support/machine.h"
#include "lsystems/support/memory.h"
#include "viewer.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { KEPT_BYTES = 8192, SOCKET_BYTES = 4 << 20 };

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
    text_free(&link->first_words);
    text_free(&link->last_words);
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
    if (link->pid)
        send_request(link->channel, subject, request);
}

static void drain_errors(WorkerLink *link) {
    char block[1 << 16];
    ssize_t got;
    for (int round = 0; round < 16 && (got = read(link->errors, block, sizeof block)) > 0;
         round++) {
        for (ssize_t i = 0; i < got; i++)
            block[i] = (char)(block[i] ? block[i] : ' ');
        if (link->first_words.length < KEPT_BYTES)
            text_add_bytes(&link->first_words, block, (size_t)got);
        text_add_bytes(&link->last_words, block, (size_t)got);
        if (link->last_words.length > KEPT_BYTES)
            text_splice(&link->last_words, 0, link->last_words.length - KEPT_BYTES, "", 0);
    }
}

/* As the worker said when it started. This process's own table may be of an older build. */
static bool has_state(const WorkerLink *link, const char *function, ExerciseState state) {
    char *line = format(STATE_MARK "%s %d\n", function, (int)state);
    bool has = strstr(text_string(&link->first_words), line) != NULL;
    free(line);
    return has;
}

static void explain_unwritten(const WorkerLink *link, const char *name, Text *message) {
    char *function = copy_bytes(name, strcspn(name, "\n"));
    const ExerciseFunction *exercise = exercise_with(function), *first = EXERCISE_FUNCTIONS;
    if (!exercise)
        text_printf(message,
                    "This system needs %s, from a set of exercises that is not in this kit.",
                    function);
    free(function);
    if (!exercise)
        return;
    if (has_state(link, exercise->function, EXERCISE_BROKEN)) {
        text_printf(message, "%s %s does not compile. Run: make test-%s", exercise->number,
                    exercise->function, exercise->exercise);
        return;
    }
    while (first < exercise && (first->number[0] != exercise->number[0] ||
                                !has_state(link, first->function, EXERCISE_UNWRITTEN)))
        first++;
    if (first == EXERCISE_FUNCTIONS) /* all else builds on the very first */
        exercise = first;
    text_printf(message, "%s %s is not written yet. Run: make test-%s", exercise->number,
                exercise->function, exercise->exercise);
    if (!equal(first->exercise, exercise->exercise))
        text_printf(message, ". Its set goes on with %s %s", first->number, first->exercise);
    text_add(message, ". This window follows as you save.");
}

static void explain_death(WorkerLink *link, Reply *reply) {
    if (link->pid)
        drain_errors(link);
    const char *words = text_string(&link->last_words),
               *unwritten = strstr(words, NOT_STARTED_MARK),
               *blame = strstr(words, "\n" BLAME_MARK);
    Text message = {0};
    if (unwritten)
        explain_unwritten(link, unwritten + strlen(NOT_STARTED_MARK), &message);
    else if (blame)
        text_printf(&message, "%.*s", (int)strcspn(blame + 1 + strlen(BLAME_MARK), "\n"),
                    blame + 1 + strlen(BLAME_MARK));
    if (!message.length)
        text_add(
            &message,
            !link->pid ? "The process that draws could not be started."
            : runs_students_code()
                ? "The process that draws has ended unexpectedly. Run: make test"
                : "The process that draws has ended unexpectedly, perhaps for lack of memory.");
    *reply = (Reply){.failed = true, .crashed = true, .offset = NOWHERE, .values = reply->values};
    snprintf(reply->message, sizeof reply->message, "%s", message.bytes);
    text_free(&message);
    link_stop(link);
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
    }
    if (link->pid && receive_reply(link->channel, reply, picture)) {
        link->busy = reply->in_progress;
    } else {
        reply->values.known = false;
        explain_death(link, reply);
    }
    return true;
}
