#include "desk.h"

#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

/* One that this run did not write goes too: an old worksheet must not be uploaded by mistake. */
static const char *const RESULTS[] = {"sources",      "reports",       "feedback.zip", "index.html",
                                      "results.json", "worksheet.csv", "grades.csv"};
enum { RESULT_COUNT = sizeof RESULTS / sizeof *RESULTS, LOCK_ATTEMPTS = 40 };

bool make_private_folder(const char *path) {
    return is_folder(path) || (folder_make(path) && chmod(path, 0700) == 0);
}

static bool has(const char *folder, const char *name) {
    char *path = format("%s/%s", folder, name);
    bool exists = file_exists(path);
    free(path);
    return exists;
}

static bool is_ours(const char *folder, Text *error) {
    for (size_t i = 0; i < RESULT_COUNT && !has(folder, ".cache/published"); i++) {
        if (has(folder, RESULTS[i])) {
            text_printf(error,
                        "%s/%s would be replaced, and the grader did not write it. Move it, "
                        "or choose another folder with -o.\n",
                        folder, RESULTS[i]);
            return false;
        }
    }
    return true;
}

/* The workers of a run that was just killed hold the lock while they clean up. */
static bool take_lock(Desk *desk) {
    char *path = format("%s/lock", desk->cache);
    desk->lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    free(path);
    for (int i = 0; desk->lock >= 0 && i < LOCK_ATTEMPTS; i++, sleep_seconds(0.05))
        if (flock(desk->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
            return true;
    errno = desk->lock >= 0 ? EWOULDBLOCK : errno;
    return false;
}

static bool start_afresh(Desk *desk) {
    desk->scratch = format("%s/run", desk->cache);
    desk->draft = format("%s/draft", desk->scratch);
    char *reports = format("%s/reports", desk->draft), *sources = format("%s/sources", desk->draft);
    bool ready = remove_tree(desk->scratch) && folder_make(reports) && folder_make(sources);
    free(reports);
    free(sources);
    return ready;
}

bool desk_open(Desk *desk, const char *folder, Text *error) {
    *desk = (Desk){.lock = -1};
    if (!is_ours(folder, error))
        return false;
    desk->folder = make_private_folder(folder) ? realpath(folder, NULL) : NULL;
    desk->cache = desk->folder ? format("%s/.cache", desk->folder) : NULL;
    if (desk->cache && make_private_folder(desk->cache) && take_lock(desk) && start_afresh(desk))
        return true;
    text_printf(error, "Cannot write the results in %s: %s\n", folder,
                errno == EWOULDBLOCK ? "another run is using it" : strerror(errno));
    return false;
}

static bool move_into_place(const Desk *desk, const char *name) {
    char *place = format("%s/%s", desk->folder, name), *fresh = format("%s/%s", desk->draft, name);
    char *old = format("%s/old-%s", desk->scratch, name);
    bool in_one_step = file_exists(fresh) && !is_folder(fresh);
    bool moved = (in_one_step || rename(place, old) == 0 || errno == ENOENT) &&
                 (!file_exists(fresh) || rename(fresh, place) == 0);
    free(place);
    free(fresh);
    free(old);
    return moved;
}

bool desk_publish(const Desk *desk, Text *error) {
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    char *mark = format("%s/published", desk->cache);
    bool moved = file_write(mark, "", 0);
    free(mark);
    for (size_t i = 0; moved && i < RESULT_COUNT; i++)
        moved = move_into_place(desk, RESULTS[i]);
    if (!moved)
        text_printf(error, "Cannot write the results in %s: %s\n", desk->folder, strerror(errno));
    sigprocmask(SIG_SETMASK, &before, NULL);
    return moved;
}

void desk_close(Desk *desk) {
    if (desk->scratch)
        remove_tree(desk->scratch);
    if (desk->lock >= 0)
        close(desk->lock);
    free(desk->folder);
    free(desk->cache);
    free(desk->scratch);
    free(desk->draft);
}
