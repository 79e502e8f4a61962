#include "supervise.h"

#include "cell.h"
#include "lsystems/support/machine.h"
#include "usage.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* A look at /proc is costly, and most commands have ended before the first. */
enum { FIRST_CHECK_MILLISECONDS = 250, CHECK_MILLISECONDS = 50 };

/* What is listened to. */
enum { OUTPUT, ERRORS, WARDEN, SOURCES };

void command_could_not_run(Command *command, const char *what) {
    command->exit_status = COULD_NOT_RUN;
    text_printf(&command->errors, "%s: %s\n", what, strerror(errno));
}

/* Waits for any of the first `count` sources, and keeps the output. Returns whether one stirred. */
static bool collect(struct pollfd *sources, nfds_t count, Command *command, int milliseconds) {
    if (poll(sources, count, milliseconds) <= 0)
        return false;
    for (int i = OUTPUT; i <= ERRORS; i++) {
        if (!sources[i].revents)
            continue;
        char block[1 << 16];
        ssize_t got = read(sources[i].fd, block, sizeof block);
        if (got > 0)
            text_add_bytes(i == ERRORS ? &command->errors : &command->output, block, (size_t)got);
        else
            sources[i].fd = -1;
    }
    return true;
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

static Excess watch(const Box *box, Command *command, Caps caps, struct pollfd sources[SOURCES]) {
    double started = seconds_now(), next_check = started + FIRST_CHECK_MILLISECONDS / 1000.0;
    Excess excess = EXCESS_NONE;
    while (!excess && !command->timed_out && !sources[WARDEN].revents && !is_interrupted(box)) {
        collect(sources, SOURCES, command, CHECK_MILLISECONDS);
        double now = seconds_now();
        if (printed_too_much(command)) {
            excess = EXCESS_OUTPUT;
        } else if (now >= next_check) {
            excess = usage_check(&box->cell, caps);
            next_check = now + CHECK_MILLISECONDS / 1000.0;
        }
        command->timed_out = now - started > command->wall_seconds;
    }
    return excess;
}

/* With no answer from the warden, the command ended as the whole cell did. */
static void conclude(Cell *cell, Command *command, bool in_good_time) {
    Ending ending = {0};
    Text complaints = {0};
    bool answered =
        in_good_time && recv(cell->orders, &ending, sizeof ending, MSG_DONTWAIT) == sizeof ending;
    if (!answered)
        ending.status = cell_stop(cell, &complaints);
    else if (ending.status != 0 || ending.left_processes)
        cell_stop(cell, &complaints);
    else
        cell->seconds_spent = ending.seconds_spent;
    command->exit_status = WIFEXITED(ending.status) ? WEXITSTATUS(ending.status) : -1;
    command->signal = WIFSIGNALED(ending.status) ? WTERMSIG(ending.status) : 0;
    if (!answered && (complaints.length || command->exit_status >= 0)) {
        command->exit_status = COULD_NOT_RUN;
        text_add(&command->errors, text_string(&complaints));
    }
    text_free(&complaints);
}

Excess supervise(Box *box, Command *command, Caps caps) {
    int outputs[2];
    if (!cell_order(&box->cell, command, caps, outputs)) {
        command_could_not_run(command, "cannot start a process");
        return EXCESS_NONE;
    }
    struct pollfd sources[SOURCES] = {
        {outputs[OUTPUT], POLLIN, 0}, {outputs[ERRORS], POLLIN, 0}, {box->cell.orders, POLLIN, 0}};
    Excess excess = watch(box, command, caps, sources);
    conclude(&box->cell, command, !excess && !command->timed_out);
    while (!printed_too_much(command) && collect(sources, WARDEN, command, 0))
        continue;
    close(outputs[OUTPUT]);
    close(outputs[ERRORS]);
    return excess;
}
