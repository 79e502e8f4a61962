#include "usage.h"

#include "lsystems/support/files.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_FILES = 1000, DEEPEST_FOLDER = 16 };

/* Fields of /proc/PID/stat, as proc(5) numbers them. */
enum { FIRST_AFTER_NAME = 3, FIRST_TIME = 14, LAST_TIME = 17, THREADS = 20, RESIDENT_PAGES = 24 };

typedef struct {
    double ticks, pages, threads, file_bytes, files;
} Usage;

static void add_process(Usage *usage, const char *number) {
    char *path = format("/proc/%s/stat", number);
    Text line = {0};
    file_read(path, 4096, &line);
    const char *at = strrchr(text_string(&line), ')');
    for (int field = FIRST_AFTER_NAME; at && (at = strchr(at + 1, ' ')); field++) {
        double value = (double)strtoll(at, NULL, 10);
        usage->ticks += field >= FIRST_TIME && field <= LAST_TIME ? value : 0;
        usage->threads += field == THREADS ? value : 0;
        usage->pages += field == RESIDENT_PAGES ? value : 0;
    }
    text_free(&line);
    free(path);
}

static void add_group(Usage *usage, pid_t group) {
    DIR *processes = opendir("/proc");
    if (!processes)
        return;
    for (const struct dirent *entry; (entry = readdir(processes));) {
        pid_t process = (pid_t)strtol(entry->d_name, NULL, 10);
        if (process > 0 && getpgid(process) == group)
            add_process(usage, entry->d_name);
    }
    closedir(processes);
}

static void add_folder(Usage *usage, int parent, const char *name, int depth) {
    int descriptor = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
    DIR *folder = descriptor >= 0 ? fdopendir(descriptor) : NULL;
    if (!folder)
        return;
    usage->files += depth == DEEPEST_FOLDER ? MOST_FILES : 0;
    for (const struct dirent *entry; usage->files <= MOST_FILES && (entry = readdir(folder));) {
        struct stat status;
        if (equal(entry->d_name, ".") || equal(entry->d_name, "..") ||
            fstatat(descriptor, entry->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0)
            continue;
        usage->files++;
        usage->file_bytes += (double)status.st_size;
        if (S_ISDIR(status.st_mode))
            add_folder(usage, descriptor, entry->d_name, depth + 1);
    }
    closedir(folder);
}

Excess usage_check(const Cell *cell, Caps caps) {
    const double megabyte = 1 << 20;
    Usage usage = {0};
    add_group(&usage, cell->leader);
    add_folder(&usage, AT_FDCWD, cell->scratch, 0);
    if (usage.threads >= MOST_PROCESSES)
        return EXCESS_PROCESSES;
    if (usage.pages * (double)sysconf(_SC_PAGESIZE) > caps.megabytes * megabyte)
        return EXCESS_MEMORY;
    if (usage.ticks / (double)sysconf(_SC_CLK_TCK) - cell->seconds_spent > caps.total_seconds)
        return EXCESS_CPU;
    if (usage.files > MOST_FILES || usage.file_bytes > 2 * MOST_FILE_MEGABYTES * megabyte)
        return EXCESS_FILES;
    return EXCESS_NONE;
}
