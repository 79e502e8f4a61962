#include "cell.h"

#include "confine.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

/* Streams are sockets, since a pipe can be opened again, both ways, through /proc. */
static bool open_sockets(int count, int *ours, int *theirs) {
    int opened = 0;
    for (int pair[2];
         opened < count && socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair) == 0;) {
        ours[opened] = pair[0];
        theirs[opened++] = pair[1];
    }
    for (int i = 0; opened < count && i < opened; i++) {
        close(ours[i]);
        close(theirs[i]);
    }
    return opened == count;
}

static void close_all(const int *files, int count) {
    for (int i = 0; i < count; i++)
        close(files[i]);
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

static bool start_warden(Box *box) {
    int ours[2], theirs[2];
    if (!open_sockets(2, ours, theirs))
        return false;
    pid_t parent = getpid(), child = fork();
    if (child == 0) {
        for (int i = 0; i < STREAMS; i++)
            dup2(theirs[i != STDIN_FILENO], i);
        const char *step =
            close_other_files() ? confine_and_become_warden(box, parent) : "read /proc/self/fd";
        dprintf(STDERR_FILENO, "cannot %s: %s\n", step, strerror(errno));
        _exit(COULD_NOT_RUN);
    }
    close_all(theirs, 2);
    if (child > 0)
        box->cell = (Cell){box->cell.scratch, child, .orders = ours[0], .complaints = ours[1]};
    else
        close_all(ours, 2);
    return child > 0;
}

bool cell_open(Box *box) {
    if (box->cell.leader)
        return true;
    char *scratch = format("%s/scratch-XXXXXX", box->path);
    if (!mkdtemp(scratch)) {
        free(scratch);
        return false;
    }
    box->cell.scratch = scratch;
    return (!box->user || chown(scratch, box->user, box->user) == 0) && start_warden(box);
}

static void add_string(Text *strings, const char *string) {
    text_add_bytes(strings, string, strlen(string) + 1);
}

/* A warden that has gone takes no order. That shows as soon as its answer is waited for. */
static void send_order(const Cell *cell, const Command *command, Caps caps,
                       const int streams[STREAMS]) {
    Order order = {.arguments = (uint32_t)command->arguments.count,
                   .cpu_seconds = (uint32_t)caps.process_seconds + 1};
    Text strings = {0};
    add_string(&strings, command->folder ? command->folder : cell->scratch);
    for (size_t i = 0; i < command->environment.count; i++) {
        if (strchr(command->environment.items[i], '=')) { /* there is nothing to remove */
            add_string(&strings, command->environment.items[i]);
            order.settings++;
        }
    }
    for (size_t i = 0; i < command->arguments.count; i++)
        add_string(&strings, command->arguments.items[i]);
    order.bytes = (uint32_t)strings.length;

    Envelope envelope = {0};
    struct iovec parts[] = {{&order, sizeof order}, {strings.bytes, strings.length}};
    struct msghdr message = {.msg_iov = parts,
                             .msg_iovlen = 2,
                             .msg_control = envelope.bytes,
                             .msg_controllen = sizeof envelope.bytes};
    struct cmsghdr *header = CMSG_FIRSTHDR(&message);
    *header = (struct cmsghdr){.cmsg_len = CMSG_LEN(STREAMS * sizeof *streams),
                               .cmsg_level = SOL_SOCKET,
                               .cmsg_type = SCM_RIGHTS};
    memcpy(CMSG_DATA(header), streams, STREAMS * sizeof *streams);
    if (sendmsg(cell->orders, &message, MSG_NOSIGNAL) != (ssize_t)(sizeof order + strings.length))
        shutdown(cell->orders, SHUT_WR);
    text_free(&strings);
}

bool cell_order(const Cell *cell, const Command *command, Caps caps, int outputs[2]) {
    int ours[STREAMS], theirs[STREAMS];
    if (!open_sockets(STREAMS, ours, theirs))
        return false;
    const char *input = command->input ? command->input : "";
    bool ready = write(ours[0], input, strlen(input)) >= 0;
    for (int i = 0; i < STREAMS; i++)
        shutdown(ours[i], SHUT_WR);
    if (ready) {
        send_order(cell, command, caps, theirs);
        memcpy(outputs, ours + 1, 2 * sizeof *ours);
    }
    close_all(theirs, STREAMS);
    close_all(ours, ready ? 1 : STREAMS);
    return ready;
}

/* The seccomp filter keeps every process in the leader's group. The leader is not reaped before
 * this, so its number cannot have passed to another process. */
int cell_stop(Cell *cell, Text *complaints) {
    int status = 0;
    kill(cell->leader, SIGKILL); /* it may not have made its group yet */
    kill(-cell->leader, SIGKILL);
    waitpid(cell->leader, &status, 0);
    while (waitpid(-cell->leader, NULL, 0) > 0)
        continue;
    char said[1024];
    ssize_t got = recv(cell->complaints, said, sizeof said, MSG_DONTWAIT);
    if (got > 0)
        text_add_bytes(complaints, said, (size_t)got);
    close(cell->orders);
    close(cell->complaints);
    *cell = (Cell){.scratch = cell->scratch};
    return status;
}

static bool leads_to_a_mount(const Box *box, const char *folder) {
    const List *system = &box->sandbox->system_paths;
    bool leads = path_is_within(box->path, folder);
    for (size_t i = 0; i < system->count; i++)
        leads |= path_is_within(system->items[i], folder);
    return leads && box->sandbox->containment == CONTAIN_BUBBLEWRAP;
}

/* The scratch folder is also /tmp, so bubblewrap makes folders in it for all that it mounts there.
 * `inside` is the folder's name under /tmp. */
static bool is_bare(const Box *box, const char *folder, const char *inside) {
    struct stat status;
    bool bare = lstat(folder, &status) == 0 && S_ISDIR(status.st_mode) &&
                (status.st_mode & S_IRWXU) == S_IRWXU;
    DIR *entries = bare ? opendir(folder) : NULL;
    if (!entries)
        return false;
    for (const struct dirent *entry; bare && (entry = readdir(entries));) {
        if (equal(entry->d_name, ".") || equal(entry->d_name, ".."))
            continue;
        char *path = format("%s/%s", folder, entry->d_name),
             *seen = format("%s/%s", inside, entry->d_name);
        bare = leads_to_a_mount(box, seen) && is_bare(box, path, seen);
        free(seen);
        free(path);
    }
    closedir(entries);
    return bare;
}

bool cell_is_as_new(const Box *box) {
    return box->cell.leader && is_bare(box, box->cell.scratch, "/tmp");
}

void cell_close(Cell *cell) {
    Text ignored = {0};
    if (cell->leader)
        cell_stop(cell, &ignored);
    text_free(&ignored);
    if (cell->scratch)
        remove_tree(cell->scratch);
    free(cell->scratch);
    cell->scratch = NULL;
}
