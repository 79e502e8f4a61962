#include "watch.h"

#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "own_tests.h"
#include "test.h"
#include "viewing.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* "set/file stamp" for each source and header that the student may edit. */
static List take_snapshot(const Session *session) {
    List snapshot = {0};
    for (size_t i = 0; i < session->catalog.set_count; i++) {
        char *folder = format("%s/%s", session->folder, session->catalog.sets[i].name);
        List names = folder_list(folder, "");
        for (size_t k = 0; k < names.count; k++) {
            char *path = format("%s/%s", folder, names.items[k]);
            if (ends_with(path, ".c") || ends_with(path, ".h"))
                list_take(&snapshot,
                          format("%llx/%s", (unsigned long long)file_stamp(path), names.items[k]));
            free(path);
        }
        list_free(&names);
        free(folder);
    }
    return snapshot;
}

/* Waits for a save. Returns the exercise whose file it was, or NULL for any other file.
 * Meanwhile the picture follows its system's file. */
static const Exercise *await_save(Session *session, List *before) {
    for (uint64_t pictured = picture_stamp(session);;) {
        sleep_seconds(0.1);
        uint64_t stamp = picture_stamp(session);
        if (stamp != pictured)
            picture_refresh(session);
        pictured = stamp;
        fflush(stdout);
        List now = take_snapshot(session);
        const char *saved = NULL;
        for (size_t i = 0; i < now.count; i++)
            if (!list_has(before, now.items[i]))
                saved = path_name(now.items[i]);
        const Exercise *exercise = saved ? catalog_find(&session->catalog, saved) : NULL;
        if (saved && !exercise)
            exercise = exercise_tested_by(&session->catalog, saved);
        list_free(before);
        *before = now;
        if (saved)
            return exercise;
    }
}

/* The exercise whose file was saved last. Where none has been written, the first. */
static const Exercise *latest_exercise(const Session *session) {
    const Exercise *latest = session->catalog.exercises;
    time_t saved = 0;
    for (size_t i = 0; i < session->catalog.count; i++) {
        const Exercise *exercise = &session->catalog.exercises[i];
        char *path = format("%s/%s/%s.c", session->folder, exercise->set->name, exercise->name);
        struct stat status;
        if (stat(path, &status) == 0 && status.st_mtime > saved &&
            !session_is_untouched(session, exercise)) {
            latest = exercise;
            saved = status.st_mtime;
        }
        free(path);
    }
    return latest;
}

int command_watch(Session *session, const char *name) {
    List snapshot = take_snapshot(session);
    pid_t parent = getppid();
    for (const char *next = name ? name : latest_exercise(session)->name; getppid() == parent;) {
        if (isatty(STDOUT_FILENO))
            fputs("\033[H\033[2J", stdout);
        printf("Testing %s ...\n\n", next);
        fflush(stdout);
        if (command_test(session, next) == EXIT_USAGE)
            break;
        fflush(stdout);
        picture_refresh(session);
        printf("\nWatching %s/. Save a file to test it; Ctrl+C stops.\n", session->folder);
        fflush(stdout);
        const Exercise *saved = await_save(session, &snapshot);
        if (!name && saved)
            next = saved->name;
    }
    list_free(&snapshot);
    return EXIT_USAGE;
}
