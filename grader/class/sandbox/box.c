#include "box.h"

#include "cell.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "supervise.h"

#include <errno.h>
#include <fcntl.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/sendfile.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

/* Neither Debian nor systemd hands these out, and a container's 16 bits still hold them. */
enum { FIRST_USER = 60600, LAST_USER = 61183 };

const char *excess_text(Excess excess) {
    static const char *const texts[] = {"ended",
                                        "took too much time",
                                        "took too much memory",
                                        "started too many processes",
                                        "wrote too much to files",
                                        "printed too much"};
    return texts[excess];
}

/* A user of its own keeps each box's processes and limits apart from all others. The claim is a
 * name for a socket that never listens, so the kernel gives it up however this process ends. */
static bool claim_user(Box *box) {
    box->user_claim = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    for (uid_t user = FIRST_USER; box->user_claim >= 0 && user <= LAST_USER; user++) {
        struct sockaddr_un name = {.sun_family = AF_UNIX};
        snprintf(name.sun_path + 1, sizeof name.sun_path - 1, "lsystems-grader-user-%u", user);
        if (!getpwuid(user) && bind(box->user_claim, (struct sockaddr *)&name, sizeof name) == 0) {
            box->user = user;
            return chown(box->path, 0, user) == 0 && chmod(box->path, 0750) == 0;
        }
    }
    return false;
}

static void hold_signals(Box *box) {
    const int endings[] = {SIGINT, SIGTERM, SIGHUP};
    sigemptyset(&box->held);
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        struct sigaction action;
        if (sigaction(endings[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&box->held, endings[i]);
    }
    sigprocmask(SIG_BLOCK, &box->held, &box->mask_before);
}

/* Only a plain file is copied: a link that a command left behind is not followed. */
static bool copy_file(const char *from, const char *to) {
    struct stat status;
    int source = open(from, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
    bool plain = source >= 0 && fstat(source, &status) == 0 && S_ISREG(status.st_mode);
    int copy = plain ? open(to, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0755) : -1;
    bool copied = copy >= 0 && fchmod(copy, 0755) == 0;
    for (off_t at = 0; copied && at < status.st_size;)
        copied = sendfile(copy, source, &at, (size_t)(status.st_size - at)) > 0;
    if (source >= 0)
        close(source);
    return copy >= 0 && close(copy) == 0 && copied;
}

bool box_open(Box *box, const Sandbox *sandbox, Text *error) {
    *box = (Box){.sandbox = sandbox, .user_claim = -1};
    hold_signals(box);
    prctl(PR_SET_CHILD_SUBREAPER, 1); /* so that a command's orphans can be waited for */
    char *made = folder_make_temporary("lsystems-grader");
    box->path = made ? realpath(made, NULL) : NULL;
    free(made);
    box->warden = box->path ? format("%s/warden", box->path) : NULL;
    if (!box->path || !box_put(sandbox->warden, box->warden)) {
        text_printf(error, "cannot make a temporary folder: %s", strerror(errno));
        return false;
    }
    if (geteuid() != 0 || sandbox->containment == CONTAIN_NONE || claim_user(box))
        return true;
    text_printf(error, "cannot hand a folder to an unprivileged user: %s", strerror(errno));
    return false;
}

void box_renew(Box *box) {
    cell_close(&box->cell);
}

void box_close(Box *box) {
    cell_close(&box->cell);
    if (box->path)
        remove_tree(box->path);
    free(box->path);
    free(box->warden);
    if (box->user_claim >= 0)
        close(box->user_claim);
    sigprocmask(SIG_SETMASK, &box->mask_before, NULL);
}

/* A second name costs far less than a copy. It must not be one that others may write under. */
bool box_put(const char *file, const char *path) {
    struct stat status;
    bool shareable = lstat(file, &status) == 0 && S_ISREG(status.st_mode) &&
                     (status.st_mode & (S_IROTH | S_IWOTH)) == S_IROTH &&
                     !(status.st_mode & S_IXUSR) == !(status.st_mode & S_IXOTH);
    unlink(path);
    return (shareable && link(file, path) == 0) || copy_file(file, path);
}

char *box_lend(Box *box, const char *file) {
    if (path_is_within(file, box->path))
        return copy_string(file);
    char *folder = format("%s/lent", box->path), *path = format("%s/%s", folder, path_name(file));
    if (!folder_make(folder) || !box_put(file, path)) {
        free(path);
        path = NULL;
    }
    free(folder);
    return path;
}

static bool begin(Box *box, Command *command) {
    bool open = cell_open(box);
    if (!open)
        command_could_not_run(command, "cannot start a sandbox");
    return open;
}

/* The next command finds no trace of this one. */
static void finish(Box *box) {
    if (!cell_is_as_new(box))
        cell_close(&box->cell);
    char *lent = format("%s/lent", box->path);
    remove_tree(lent);
    free(lent);
}

Excess box_run(Box *box, Command *command, Caps caps) {
    Excess excess = begin(box, command) ? supervise(box, command, caps) : EXCESS_NONE;
    finish(box);
    return excess;
}

Excess box_make(Box *box, Command *command, Caps caps) {
    Excess excess = EXCESS_NONE;
    if (begin(box, command)) {
        char **last = &command->arguments.items[command->arguments.count - 1], *wanted = *last;
        char *made = *last = format("%s/made", box->cell.scratch);
        excess = supervise(box, command, caps);
        *last = wanted;
        if (command->exit_status == 0 && !copy_file(made, wanted))
            command_could_not_run(command, "cannot keep what the compiler made");
        unlink(made);
        free(made);
    }
    finish(box);
    return excess;
}
