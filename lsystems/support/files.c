#define _GNU_SOURCE /* NOLINT: for O_TMPFILE */
#include "files.h"

#include "memory.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool stream_read(FILE *stream, size_t limit, Text *out) {
    char block[1 << 14];
    size_t total = 0;
    for (size_t got; (got = fread(block, 1, sizeof block, stream)) > 0;) {
        total += got;
        if (total > limit) {
            errno = EFBIG;
            return false;
        }
        text_add_bytes(out, block, got);
    }
    return !ferror(stream);
}

bool file_read(const char *path, size_t limit, Text *out) {
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return false;
    bool read = stream_read(stream, limit, out);
    int cause = errno;
    fclose(stream);
    errno = cause;
    return read;
}

/* Gives the open file `descriptor` a hidden name beside `path`. Without one, makes a new file there
 * and opens it. Returns the name, or NULL. */
static char *name_part(const char *path, int *descriptor) {
    char *folder = path_folder(path), *opened = format("/proc/self/fd/%d", *descriptor),
         *name = NULL;
    bool links = *descriptor >= 0, named = false;
    for (unsigned attempt = 0; !named && attempt < 1000 && (!attempt || errno == EEXIST);
         attempt++) {
        free(name);
        name = format("%s/.part-%ld-%u", folder, (long)getpid(), attempt);
        named = links
                    ? linkat(AT_FDCWD, opened, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0
                    : (*descriptor = open(name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666)) >= 0;
    }
    free(folder);
    free(opened);
    if (named)
        return name;
    free(name);
    return NULL;
}

/* A file with no name, which is gone however the process ends. */
static FILE *open_nameless(const char *path, const struct stat *replaced) {
    int descriptor = -1;
#ifdef O_TMPFILE
    char *folder = path_folder(path);
    descriptor = open(folder, O_RDWR | O_TMPFILE | O_CLOEXEC, 0666);
    free(folder);
#endif
    char *name = descriptor < 0 ? name_part(path, &descriptor) : NULL;
    if (name)
        unlink(name);
    free(name);
    if (descriptor >= 0 && replaced)
        fchmod(descriptor, replaced->st_mode & 0777);
    return descriptor < 0 ? NULL : fdopen(descriptor, "w+b");
}

bool atomic_open(AtomicFile *file, const char *path) {
    char *real = realpath(path, NULL);
    struct stat old;
    bool exists = stat(path, &old) == 0;
    *file = (AtomicFile){NULL, real ? real : copy_string(path), exists && !S_ISREG(old.st_mode)};
    if (file->in_place)
        file->stream = fopen(path, "wb");
    else if (!exists || access(path, W_OK) == 0)
        file->stream = open_nameless(file->path, exists ? &old : NULL);
    if (!file->stream)
        atomic_discard(file);
    return file->stream != NULL;
}

void atomic_discard(AtomicFile *file) {
    int cause = errno;
    if (file->stream)
        fclose(file->stream);
    free(file->path);
    *file = (AtomicFile){0};
    errno = cause;
}

/* Closes `to`. */
static bool copy_stream(FILE *from, int to) {
    char block[1 << 14];
    struct stat status;
    if (fstat(fileno(from), &status) == 0)
        fchmod(to, status.st_mode & 0777);
    FILE *copy = fdopen(to, "wb");
    if (!copy)
        return false;
    bool copied = fseek(from, 0, SEEK_SET) == 0;
    for (size_t got; copied && (got = fread(block, 1, sizeof block, from)) > 0;)
        copied = fwrite(block, 1, got, copy) == got;
    return fclose(copy) == 0 && copied && !ferror(from);
}

/* Where the system cannot give an open file a name, it is copied. */
static bool take_name(const AtomicFile *file) {
    int descriptor = fileno(file->stream), copy = -1;
    char *part = name_part(file->path, &descriptor);
    bool whole = part || ((part = name_part(file->path, &copy)) && copy_stream(file->stream, copy));
    bool named = whole && rename(part, file->path) == 0;
    int cause = errno;
    if (part && !named)
        unlink(part);
    free(part);
    errno = cause;
    return named;
}

bool atomic_commit(AtomicFile *file) {
    bool written = fflush(file->stream) == 0 && !ferror(file->stream);
    if (written && !file->in_place) {
        sigset_t all, before;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, &before);
        written = take_name(file);
        pthread_sigmask(SIG_SETMASK, &before, NULL);
    }
    atomic_discard(file);
    return written;
}

bool file_write(const char *path, const char *bytes, size_t length) {
    AtomicFile file;
    if (!atomic_open(&file, path))
        return false;
    if (length)
        fwrite(bytes, 1, length, file.stream);
    return atomic_commit(&file);
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

uint64_t file_stamp(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return 0;
#ifdef __APPLE__
    struct timespec changed = status.st_mtimespec;
#else
    struct timespec changed = status.st_mtim;
#endif
    uint64_t stamp = (uint64_t)changed.tv_sec * 1000000000U + (uint64_t)changed.tv_nsec;
    return ((stamp * 1000003U + (uint64_t)status.st_ino) * 1000003U + (uint64_t)status.st_size)
               << 1 |
           1;
}

bool folder_make(const char *path) {
    if (is_folder(path))
        return true;
    char *partial = copy_string(path);
    for (char *slash = *partial ? strchr(partial + 1, '/') : NULL; slash;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(partial, 0777);
        *slash = '/';
    }
    free(partial);
    return mkdir(path, 0777) == 0 || (errno == EEXIST && is_folder(path));
}

char *folder_make_temporary(const char *prefix) {
    const char *base = getenv("TMPDIR");
    char *path = format("%s/%s-XXXXXX", base && is_folder(base) ? base : "/tmp", prefix);
    if (mkdtemp(path))
        return path;
    free(path);
    return NULL;
}

List folder_list(const char *path, const char *suffix) {
    List names = {0};
    DIR *folder = opendir(path);
    if (!folder)
        return names;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.' && ends_with(entry->d_name, suffix))
            list_add(&names, entry->d_name);
    closedir(folder);
    list_sort(&names);
    return names;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

bool remove_tree(const char *path) {
    return nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS) == 0 || errno == ENOENT;
}

const char *path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

char *path_folder(const char *path) {
    const char *slash = strrchr(path, '/');
    if (!slash)
        return copy_string(".");
    return copy_bytes(path, slash == path ? 1 : (size_t)(slash - path));
}

bool path_is_within(const char *path, const char *place) {
    return starts_with(path, place) && (!path[strlen(place)] || path[strlen(place)] == '/');
}

char *find_command(const char *name) {
    if (strchr(name, '/'))
        return access(name, X_OK) == 0 ? copy_string(name) : NULL;
    const char *search = getenv("PATH");
    List folders = {0};
    list_add_split(&folders, search ? search : "/usr/bin:/bin", ":");
    char *found = NULL;
    for (size_t i = 0; i < folders.count && !found; i++) {
        found = format("%s/%s", folders.items[i], name);
        if (access(found, X_OK) != 0 || is_folder(found)) {
            free(found);
            found = NULL;
        }
    }
    list_free(&folders);
    return found;
}

char *program_path(const char *argv0) {
    char *real = realpath("/proc/self/exe", NULL);
    if (real)
        return real;
    char *found = find_command(argv0);
    real = found ? realpath(found, NULL) : NULL;
    free(found);
    return real;
}
