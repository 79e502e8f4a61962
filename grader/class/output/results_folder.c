#include "results_folder.h"

#include "grader/core/compiler/digest.h"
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
static const char *const RESULTS[] = {"sources",    "reports",      "feedback.zip",
                                      "index.html", "results.json", "worksheet.csv",
                                      "grades.csv", "history.json"};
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
static bool take_lock(ResultsFolder *results) {
    char *path = format("%s/lock", results->cache);
    results->lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    free(path);
    for (int i = 0; results->lock >= 0 && i < LOCK_ATTEMPTS; i++, sleep_seconds(0.05))
        if (flock(results->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
            return true;
    errno = results->lock >= 0 ? EWOULDBLOCK : errno;
    return false;
}

static bool start_afresh(ResultsFolder *results) {
    results->scratch = format("%s/run", results->cache);
    results->draft = format("%s/draft", results->scratch);
    char *reports = format("%s/reports/code", results->draft),
         *sources = format("%s/sources", results->draft);
    bool ready = remove_tree(results->scratch) && folder_make(reports) && folder_make(sources);
    free(reports);
    free(sources);
    return ready;
}

bool results_folder_open(ResultsFolder *results, const char *folder, Text *error) {
    *results = (ResultsFolder){.lock = -1};
    if (!is_ours(folder, error))
        return false;
    results->path = make_private_folder(folder) ? realpath(folder, NULL) : NULL;
    results->cache = results->path ? format("%s/.cache", results->path) : NULL;
    if (results->cache && make_private_folder(results->cache) && take_lock(results) &&
        start_afresh(results))
        return true;
    text_printf(error, "Cannot write the results in %s: %s\n", folder,
                errno == EWOULDBLOCK ? "another run is using it" : strerror(errno));
    return false;
}

static bool move_into_place(const ResultsFolder *results, const char *name) {
    char *place = format("%s/%s", results->path, name),
         *fresh = format("%s/%s", results->draft, name);
    char *old = format("%s/old-%s", results->scratch, name);
    bool in_one_step = file_exists(fresh) && !is_folder(fresh);
    bool moved = (in_one_step || rename(place, old) == 0 || errno == ENOENT) &&
                 (!file_exists(fresh) || rename(fresh, place) == 0);
    free(place);
    free(fresh);
    free(old);
    return moved;
}

bool results_folder_publish(const ResultsFolder *results, Text *error) {
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    char *mark = format("%s/published", results->cache);
    bool moved = file_write(mark, "", 0);
    free(mark);
    for (size_t i = 0; moved && i < RESULT_COUNT; i++)
        moved = move_into_place(results, RESULTS[i]);
    if (!moved)
        text_printf(error, "Cannot write the results in %s: %s\n", results->path, strerror(errno));
    sigprocmask(SIG_SETMASK, &before, NULL);
    return moved;
}

static bool is_within(const char *path, const char *folder, const char *name) {
    char *place = format("%s/%s", folder, name);
    bool within = path_is_within(path, place);
    free(place);
    return within;
}

bool results_folder_replaces(const ResultsFolder *results, const char *path) {
    char *real = realpath(path, NULL);
    bool replaces = real && equal(real, results->path);
    for (size_t i = 0; real && i < RESULT_COUNT; i++)
        replaces |= is_within(real, results->path, RESULTS[i]);
    free(real);
    return replaces;
}

/* A new string: the empty file whose being there says that a run wrote these contents. */
static char *template_stamp(const ResultsFolder *results, const Text *contents) {
    Digest digest = digest_start();
    digest_add(&digest, contents->bytes, contents->length);
    return format("%s/template-%.32s", results->cache, digest_finish(digest).hex);
}

static bool is_a_persons(const ResultsFolder *results, const char *path, const char *in_use) {
    Text contents = {0};
    bool read = file_read(path, SIZE_MAX, &contents);
    char *stamp = template_stamp(results, &contents),
         *used = in_use ? realpath(in_use, NULL) : NULL;
    bool persons =
        file_exists(path) && (!read || !file_exists(stamp) || (used && equal(used, path)));
    free(used);
    free(stamp);
    text_free(&contents);
    return persons;
}

char *results_folder_add_template(const ResultsFolder *results, const Text *contents,
                                  const char *in_use) {
    char *path = format("%s/adjust-template.csv", results->path);
    for (unsigned number = 2; is_a_persons(results, path, in_use); number++) {
        free(path);
        path = format("%s/adjust-template-%u.csv", results->path, number);
    }
    char *stamp = template_stamp(results, contents);
    bool written = file_write(stamp, "", 0) && file_write(path, contents->bytes, contents->length);
    char *name = written ? format("%s", path_name(path)) : NULL;
    free(stamp);
    free(path);
    return name;
}

void results_folder_close(ResultsFolder *results) {
    if (results->scratch)
        remove_tree(results->scratch);
    if (results->lock >= 0)
        close(results->lock);
    free(results->path);
    free(results->cache);
    free(results->scratch);
    free(results->draft);
}
