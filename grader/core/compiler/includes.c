#include "includes.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { LARGEST_SOURCE = 16 << 20 };

static char *under(const char *root, const char *path) {
    return path[0] == '/' ? copy_string(path) : format("%s/%s", root, path);
}

static DigestText digest_of(const char *path) {
    struct stat status;
    Text contents = {0};
    if (stat(path, &status) == 0 && S_ISREG(status.st_mode))
        file_read(path, LARGEST_SOURCE, &contents);
    Digest digest = digest_start();
    digest_add(&digest, text_string(&contents), contents.length);
    text_free(&contents);
    return digest_finish(digest);
}

void digest_add_file(Digest *digest, FileDigests *known, const char *root, const char *path) {
    char *whole = under(root, path);
    size_t i = 0;
    while (i < known->count && !equal(known->items[i].path, whole))
        i++;
    if (i == known->count) {
        known->items = make_room(known->items, known->count++, sizeof(FileDigest));
        known->items[i] = (FileDigest){.path = copy_string(whole)};
    }
    FileDigest *file = &known->items[i];
    uint64_t stamp = file_stamp(whole);
    if (stamp != file->stamp)
        *file = (FileDigest){file->path, stamp, digest_of(whole)};
    digest_add_string(digest, path);
    digest_add_string(digest, file->digest.hex);
    free(whole);
}

void file_digests_free(FileDigests *known) {
    for (size_t i = 0; i < known->count; i++)
        free(known->items[i].path);
    free(known->items);
    *known = (FileDigests){0};
}

List includes_parse(const char *rule) {
    List paths = {0};
    Text path = {0};
    const char *colon = strchr(rule, ':');
    for (const char *at = colon ? colon + 1 : ""; *at; at++) {
        bool escaped = (at[0] == '\\' && (at[1] == ' ' || at[1] == '#')) || starts_with(at, "$$");
        if (escaped || !(*at == ' ' || *at == '\n' || starts_with(at, "\\\n")))
            text_add_char(&path, *(at += escaped));
        else if (path.length)
            list_take(&paths, text_take(&path));
    }
    text_free(&path);
    return paths;
}

static double seconds_of(struct timespec time) {
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

bool any_saved_since(const List *paths, const char *root, struct timespec start) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    bool saved = false;
    for (size_t i = 0; i < paths->count; i++) {
        char *whole = under(root, paths->items[i]);
        struct stat status = {0};
        stat(whole, &status);
#ifdef __APPLE__
        double changed = seconds_of(status.st_ctimespec);
#else
        double changed = seconds_of(status.st_ctim);
#endif
        saved |= changed >= seconds_of(start) && changed <= seconds_of(now);
        free(whole);
    }
    return saved;
}
