#include "viewing.h"

#include "grader/core/library/work.h"
#include "lsystems/support/files.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* What is shown, as it is kept from one picture to the next: a line for each. */
enum { SHOWN_SYSTEM, SHOWN_EXERCISE, SHOWN_GENERATIONS };

static char *in_build(const Session *session, const char *name) {
    return format("%s/%s", session->build, name);
}

/* Empty if there is no such exercise. */
static List choose(const Session *session, const char *name) {
    const ExerciseSet *set = name ? catalog_find_set(&session->catalog, name) : NULL;
    const Exercise *exercise = name && !set ? session_find(session, name) : NULL;
    for (size_t i = session->catalog.count; set && i-- > 0;)
        exercise =
            session->catalog.exercises[i].set == set ? &session->catalog.exercises[i] : exercise;
    const char *system = getenv("SYSTEM");
    List shown = {0}, example = {0};
    if (name && !exercise)
        return shown;
    list_add_split(&example, system && *system ? "" : exercise ? exercise->view : "", " ");
    list_add(&shown, system && *system ? system : example.count ? example.items[0] : "fern");
    if (exercise)
        list_add(&shown, exercise->name);
    if (example.count > 1)
        list_add(&shown, example.items[1]);
    list_free(&example);
    return shown;
}

static Command viewer_command(const Session *session, const List *shown, const char *picture) {
    Command viewer = {0};
    list_take(&viewer.arguments, in_build(session, "lab/lsystems"));
    list_add(&viewer.arguments, "view");
    if (picture)
        list_take(&viewer.arguments, format("--output=%s", picture));
    if (shown->count > SHOWN_GENERATIONS)
        list_take(&viewer.arguments, format("-n%s", shown->items[SHOWN_GENERATIONS]));
    list_add(&viewer.arguments, "--");
    list_add(&viewer.arguments, shown->items[SHOWN_SYSTEM]);
    if (shown->count > SHOWN_EXERCISE)
        list_take(&viewer.environment,
                  format("LSYSTEMS_EXERCISE=%s", shown->items[SHOWN_EXERCISE]));
    return viewer;
}

static int become_viewer(const Session *session, List *shown, const char *picture) {
    if (!shown->count)
        return EXIT_USAGE;
    Command viewer = viewer_command(session, shown, picture);
    command_become(&viewer);
    perror(viewer.arguments.items[0]);
    command_free(&viewer);
    list_free(shown);
    return EXIT_FAILURE;
}

int command_view(Session *session, const char *name) {
    List shown = choose(session, name);
    return become_viewer(session, &shown, NULL);
}

int command_picture(Session *session, const char *name) {
    List shown = choose(session, name);
    char *picture = in_build(session, "picture.png"), *memo = in_build(session, "lab/pictured"),
         *lines = list_join(&shown, "\n");
    if (shown.count)
        file_write(memo, lines, strlen(lines));
    int status = become_viewer(session, &shown, picture);
    free(lines);
    free(memo);
    free(picture);
    return status;
}

int command_library(Session *session, const char *path) {
    if (!path || !session_open_builder(session))
        return EXIT_FAILURE;
    Work work;
    Text fresh = {0}, old = {0};
    if (work_build(&work, &session->builder, &session->catalog, session->folder, FOR_VIEWER)) {
        char *folder = path_folder(path);
        file_read(path, SIZE_MAX, &old);
        bool read = file_read(work.library, SIZE_MAX, &fresh) && folder_make(folder);
        bool same = read && old.length == fresh.length &&
                    memcmp(text_string(&old), text_string(&fresh), old.length) == 0;
        if (!same && !(read && file_write(path, fresh.bytes, fresh.length)))
            builder_fault(&session->builder, "Cannot write %s: %s", path, strerror(errno));
        free(folder);
    }
    text_free(&fresh);
    text_free(&old);
    work_free(&work);
    return session_report_fault(session) ? EXIT_FAILURE : EXIT_SUCCESS;
}

static List last_pictured(const Session *session) {
    char *memo = in_build(session, "lab/pictured");
    Text lines = {0};
    List shown = {0};
    file_read(memo, SIZE_MAX, &lines);
    list_add_split(&shown, text_string(&lines), "\n");
    text_free(&lines);
    free(memo);
    return shown;
}

uint64_t picture_stamp(const Session *session) {
    List shown = last_pictured(session);
    uint64_t stamp = shown.count ? file_stamp(shown.items[SHOWN_SYSTEM]) : 0;
    list_free(&shown);
    return stamp;
}

void picture_refresh(Session *session) {
    List shown = last_pictured(session);
    char *library = in_build(session, "lab/libwork.so"),
         *picture = in_build(session, "picture.png");
    if (shown.count && command_library(session, library) == EXIT_SUCCESS) {
        Command viewer = viewer_command(session, &shown, picture);
        if (command_run(&viewer))
            printf("\n%s is up to date.\n", picture);
        else
            fputs(text_string(&viewer.errors), stderr);
        command_free(&viewer);
    }
    free(picture);
    free(library);
    list_free(&shown);
}
