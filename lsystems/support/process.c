#include "process.h"

#include "machine.h"
#include "memory.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { MOST_KEPT = 16 << 20, FLOOD = 64 << 10, NOT_STARTED = 127 };

typedef struct {
    Command *command; /* NULL: the slot is free */
    pid_t pid;
    double started;
} Slot;

static void unset_all(const char *prefix, size_t length) {
    List names = {0};
    for (char **entry = environ; *entry; entry++)
        if (strncmp(*entry, prefix, length) == 0)
            list_take(&names, copy_bytes(*entry, strcspn(*entry, "=")));
    for (size_t i = 0; i < names.count; i++)
        unsetenv(names.items[i]);
    list_free(&names);
}

void command_become(const Command *command) {
    for (size_t i = 0; i < command->environment.count; i++) {
        char *setting = command->environment.items[i];
        if (strchr(setting, '='))
            putenv(setting);
        else
            unset_all(setting, strcspn(setting, "*"));
    }
    if (command->folder && chdir(command->folder) != 0)
        return;
    char **arguments = allocate(command->arguments.count + 1, sizeof *arguments);
    memcpy(arguments, command->arguments.items, command->arguments.count * sizeof *arguments);
    signal(SIGPIPE, SIG_DFL);
    execvp(arguments[0], arguments);
    free(arguments);
}

static void close_if_open(int *descriptor) {
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

static bool open_pipes(int pipes[3][2]) {
    for (int i = 0; i < 3; i++) {
        if (pipe(pipes[i]) != 0)
            return false;
        fcntl(pipes[i][0], F_SETFD, FD_CLOEXEC);
        fcntl(pipes[i][1], F_SETFD, FD_CLOEXEC);
    }
    return true;
}

static void start(Command *command, Slot *slot, struct pollfd streams[2]) {
    int pipes[3][2] = {{-1, -1}, {-1, -1}, {-1, -1}};
    const char *input = command->input ? command->input : "";
    bool ready = open_pipes(pipes) && write(pipes[0][1], input, strlen(input)) >= 0;
    pid_t pid = ready ? fork() : -1;
    if (pid == 0) {
        dup2(pipes[0][0], STDIN_FILENO);
        dup2(pipes[1][1], STDOUT_FILENO);
        dup2(pipes[2][1], STDERR_FILENO);
        command_become(command);
        dprintf(STDERR_FILENO, "cannot run %s: %s\n", command->arguments.items[0], strerror(errno));
        _exit(NOT_STARTED);
    }
    if (pid < 0) {
        command->exit_status = NOT_STARTED;
        text_printf(&command->errors, "cannot start a process: %s\n", strerror(errno));
    } else {
        *slot = (Slot){command, pid, seconds_now()};
        streams[0].fd = pipes[1][0];
        streams[1].fd = pipes[2][0];
        pipes[1][0] = pipes[2][0] = -1;
    }
    for (int i = 0; i < 3; i++) {
        close_if_open(&pipes[i][0]);
        close_if_open(&pipes[i][1]);
    }
}

static void drain(struct pollfd *stream, Text *kept) {
    if (stream->fd < 0 || !stream->revents)
        return;
    char block[1 << 16];
    ssize_t got = read(stream->fd, block, sizeof block);
    if (got > 0 && kept->length < MOST_KEPT)
        text_add_bytes(kept, block, (size_t)got);
    if (got == 0 || (got < 0 && errno != EINTR))
        close_if_open(&stream->fd);
}

static bool is_overdue(const Slot *slot) {
    const Command *command = slot->command;
    double taken = seconds_now() - slot->started;
    return (command->wall_seconds > 0 && taken > command->wall_seconds) ||
           (command->start_seconds > 0 && !command->output.length &&
            (taken > command->start_seconds || command->errors.length > FLOOD));
}

/* Reads what has arrived, and frees the slot if its process has ended. */
static void attend(Slot *slot, struct pollfd streams[2]) {
    Command *command = slot->command;
    bool quiet = !streams[0].revents && !streams[1].revents;
    drain(&streams[0], &command->output);
    drain(&streams[1], &command->errors);
    if (is_overdue(slot) && !command->timed_out) {
        command->timed_out = true;
        kill(slot->pid, SIGKILL);
    }
    bool closed = streams[0].fd < 0 && streams[1].fd < 0;
    int status;
    /* A grandchild may keep the pipes open for ever, so a killed command is not read to its end. */
    if (!(closed || (quiet && command->timed_out)) || waitpid(slot->pid, &status, WNOHANG) <= 0)
        return;
    command->exit_status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    command->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    close_if_open(&streams[0].fd);
    close_if_open(&streams[1].fd);
    slot->command = NULL;
}

void commands_run(Command *commands, size_t count, unsigned jobs) {
    size_t slot_count = jobs ? jobs : 1, next = 0;
    Slot *slots = allocate(slot_count, sizeof *slots);
    struct pollfd *streams = allocate(2 * slot_count, sizeof *streams);
    for (size_t i = 0; i < 2 * slot_count; i++)
        streams[i] = (struct pollfd){.fd = -1, .events = POLLIN};
    for (;;) {
        bool running = false, ending = false;
        for (size_t i = 0; i < slot_count; i++) {
            while (!slots[i].command && next < count)
                start(&commands[next++], &slots[i], &streams[2 * i]);
            running |= slots[i].command != NULL;
            ending |= slots[i].command && streams[2 * i].fd < 0 && streams[2 * i + 1].fd < 0;
        }
        if (!running)
            break;
        if (poll(streams, (nfds_t)(2 * slot_count), ending ? 1 : 100) < 0)
            continue;
        for (size_t i = 0; i < slot_count; i++)
            if (slots[i].command)
                attend(&slots[i], &streams[2 * i]);
    }
    free(streams);
    free(slots);
}

bool command_run(Command *command) {
    commands_run(command, 1, 1);
    return command->exit_status == 0;
}

void command_free(Command *command) {
    list_free(&command->arguments);
    list_free(&command->environment);
    text_free(&command->output);
    text_free(&command->errors);
}
