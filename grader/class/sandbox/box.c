#include "box.h"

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

bool box_open(Box *box, const Sandbox *sandbox, Text *error) {
    *box = (Box){.sandbox = sandbox, .user_claim = -1};
    hold_signals(box);
    prctl(PR_SET_CHILD_SUBREAPER, 1); /* so that a command's orphans can be waited for */
    char *made = folder_make_temporary("lsystems-grader");
    box->path = made ? realpath(made, NULL) : NULL;
    free(made);
    if (!box->path) {
        text_printf(error, "cannot make a temporary folder: %s", strerror(errno));
        return false;
    }
    if (geteuid() != 0 || sandbox->containment == CONTAIN_NONE || claim_user(box))
        return true;
    text_printf(error, "cannot hand a folder to an unprivileged user: %s", strerror(errno));
    return false;
}

void box_close(Box *box) {
    if (box->path)
        remove_tree(box->path);
    free(box->path);
    if (box->user_claim >= 0)
        close(box->user_claim);
    sigprocmask(SIG_SETMASK, &box->mask_before, NULL);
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

char *box_lend(Box *box, const char *file) {
    if (starts_with(file, box->path) && file[strlen(box->path)] == '/')
        return copy_string(file);
    char *folder = format("%s/lent", box->path), *path = format("%s/%s", folder, path_name(file));
    if (!folder_make(folder) || !copy_file(file, path)) {
        free(path);
        path = NULL;
    }
    free(folder);
    return path;
}

/* A new string, or NULL after failing the command. */
static char *open_scratch(const Box *box, Command *command) {
    char *scratch = format("%s/scratch-XXXXXX", box->path);
    if (mkdtemp(scratch) && (!box->user || chown(scratch, box->user, box->user) == 0))
        return scratch;
    command_could_not_run(command, "cannot make a scratch folder");
    free(scratch);
    return NULL;
}

static void close_scratch(const Box *box, char *scratch) {
    char *lent = format("%s/lent", box->path);
    if (scratch)
        remove_tree(scratch);
    remove_tree(lent);
    free(scratch);
    free(lent);
}

static char **last_argument(const Command *command) {
    return &command->arguments.items[command->arguments.count - 1];
}

Excess box_run(Box *box, Command *command, Caps caps) {
    char *scratch = open_scratch(box, command);
    Excess excess = scratch ? supervise(&(Cell){box, scratch, caps}, command) : EXCESS_NONE;
    close_scratch(box, scratch);
    return excess;
}

Excess box_make(Box *box, Command *command, Caps caps) {
    char *scratch = open_scratch(box, command), *wanted = *last_argument(command);
    Excess excess = EXCESS_NONE;
    if (scratch) {
        char *made = *last_argument(command) = format("%s/made", scratch);
        excess = supervise(&(Cell){box, scratch, caps}, command);
        *last_argument(command) = wanted;
        if (command->exit_status == 0 && !copy_file(made, wanted))
            command_could_not_run(command, "cannot keep what the compiler made");
        free(made);
    }
    close_scratch(box, scratch);
    return excess;
}

/* Command i leaves the files i and i.log, and i.done if it succeeds. The script holds only the
 * numbers of the shell's arguments, so no file's name is ever read as shell code. */
static Command joined(const Command *commands, size_t count) {
    Text script = {0};
    List words = {0};
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k + 1 < commands[i].arguments.count; k++) {
            list_add(&words, commands[i].arguments.items[k]);
            text_printf(&script, "\"${%zu}\" ", words.count);
        }
        text_printf(&script, "\"$TMPDIR/%zu\" 2>\"$TMPDIR/%zu.log\" && : >\"$TMPDIR/%zu.done\"\n",
                    i, i, i);
    }
    Command shell = {.folder = commands->folder};
    list_add_all(&shell.environment, &commands->environment);
    list_add_split(&shell.arguments, "/bin/sh -c", " ");
    list_take(&shell.arguments, text_take(&script));
    list_add(&shell.arguments, "sh");
    list_add_all(&shell.arguments, &words);
    list_free(&words);
    return shell;
}

/* The log passes through the wanted file, so that it too is read only if it is a plain file. */
static bool keep_results(const char *scratch, size_t index, Command *command) {
    char *made = format("%s/%zu", scratch, index), *log = format("%s.log", made),
         *done = format("%s.done", made);
    const char *wanted = *last_argument(command);
    bool kept = file_exists(done) && copy_file(log, wanted) &&
                file_read(wanted, (size_t)MOST_OUTPUT_MEGABYTES << 20, &command->errors) &&
                copy_file(made, wanted);
    if (!kept)
        text_clear(&command->errors);
    free(made);
    free(log);
    free(done);
    return kept;
}

void box_make_together(Box *box, Command *commands, size_t count, Caps caps, double wall_seconds) {
    Command shell = joined(commands, count);
    shell.wall_seconds = wall_seconds;
    char *scratch = open_scratch(box, &shell);
    bool ended = scratch && !supervise(&(Cell){box, scratch, caps}, &shell) && !shell.timed_out;
    for (size_t i = 0; i < count; i++)
        commands[i].exit_status = ended && keep_results(scratch, i, &commands[i]) ? 0 : -1;
    close_scratch(box, scratch);
    command_free(&shell);
}
