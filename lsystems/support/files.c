#include "files.h"

#include "memory.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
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

static FILE *open_temporary(AtomicFile *file, const struct stat *replaced) {
    char *folder = path_folder(file->path);
    int descriptor = -1;
    for (unsigned attempt = 0; descriptor < 0 && attempt < 1000; attempt++) {
        free(file->temporary);
        file->temporary = format("%s/.part-%ld-%u", folder, (long)getpid(), attempt);
        descriptor = open(file->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor < 0 && errno != EEXIST)
            break;
    }
    free(folder);
    if (descriptor < 0) {
        free(file->temporary);
        file->temporary = NULL;
        return NULL;
    }
    if (replaced)
        fchmod(descriptor, replaced->st_mode & 0777);
    return fdopen(descriptor, "wb");
}

bool atomic_open(AtomicFile *file, const char *path) {
    char *real = realpath(path, NULL);
    *file = (AtomicFile){.path = real ? real : copy_string(path)};
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        file->stream = fopen(path, "wb");
    else if (!exists || access(path, W_OK) == 0)
        file->stream = open_temporary(file, exists ? &old : NULL);
    if (!file->stream)
        atomic_discard(file);
    return file->stream != NULL;
}

void atomic_discard(AtomicFile *file) {
    int cause = errno;
    if (file->stream)
        fclose(file->stream);
    if (file->temporary)
        unlink(file->temporary);
    free(file->temporary);
    free(file->path);
    *file = (AtomicFile){0};
    errno = cause;
}

bool atomic_commit(AtomicFile *file) {
    bool written = fflush(file->stream) == 0 && !ferror(file->stream);
    if (written) {
        written = fclose(file->stream) == 0;
        file->stream = NULL;
    }
    if (written && file->temporary)
        written = rename(file->temporary, file->path) == 0;
    if (written) {
        free(file->temporary);
        file->temporary = NULL;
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
