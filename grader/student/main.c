#include "session.h"

#include "compile_commands.h"
#include "doctor.h"
#include "grader/core/catalog/course.h"
#include "grader/core/catalog/stub.h"
#include "help.h"
#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"
#include "own_main.h"
#include "restore.h"
#include "study.h"
#include "submit.h"
#include "test.h"
#include "viewing.h"
#include "watch.h"

#include <stdlib.h>

static int command_stub(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    char *stub = exercise ? stub_source(".", exercise) : NULL;
    if (exercise && !stub)
        fprintf(stderr, "lab/%s/%s.h does not declare the functions of %s.\n", exercise->set->name,
                exercise->set->name, exercise->name);
    if (!stub)
        return EXIT_FAILURE;
    fputs(stub, stdout);
    free(stub);
    return EXIT_SUCCESS;
}

static int command_list(Session *session, const char *name) {
    (void)name;
    for (size_t i = 0; i < session->catalog.count; i++) {
        const Exercise *exercise = &session->catalog.exercises[i];
        const ExerciseSet *set = exercise->set;
        if (i == 0 || exercise[-1].set != set)
            printf("%s%s (make test-%s, %s)\n", i ? "\n" : "", set->title, set->name, set->handout);
        printf("  %-4s %-22s %s\n", exercise->number, exercise->name, exercise->title);
    }
    return EXIT_SUCCESS;
}

/* Prints the course file for a student's kit. It is written afresh from what was understood, so
 * that no form of the seed, and no remark, can get through. */
static int command_public_course(Session *session, const char *path) {
    Catalog catalog;
    Course course = {0};
    Text error = {0};
    bool read = catalog_load(&catalog, ".", &error) && course_read(&course, &catalog, path, &error);
    (void)session;
    if (read)
        printf("title: %s\ncpu_seconds: %g\nmemory_megabytes: %u\nleak_penalty: %s%%\n\n[points]\n",
               course.title, course.limits.cpu_seconds, course.limits.memory_megabytes,
               points_text(catalog.leak_penalty).text);
    for (size_t i = 0; read && i < catalog.count; i++) {
        const Exercise *exercise = &catalog.exercises[i];
        if (exercise->graded || exercise->set->graded)
            printf("%s: %s\n", exercise->name,
                   points_text(exercise->graded ? exercise->points : 0).text);
    }
    fputs(text_string(&error), stderr);
    text_free(&error);
    course_free(&course);
    catalog_free(&catalog);
    return read ? EXIT_SUCCESS : EXIT_FAILURE;
}

static const struct {
    const char *name;
    int (*run)(Session *session, const char *argument);
} COMMANDS[] = {{"test", command_test},
                {"watch", command_watch},
                {"hint", command_hint},
                {"debug", command_debug},
                {"doctor", command_doctor},
                {"run", command_run_main},
                {"list", command_list},
                {"stub", command_stub},
                {"library", command_library},
                {"view", command_view},
                {"picture", command_picture},
                {"submit", command_submit},
                {"solution", command_solution},
                {"restore", command_restore},
                {"reset", command_reset},
                {"public-course", command_public_course},
                {"compile-commands", command_compile_commands}};

static int run(Session *session, const char *command, const char *argument) {
    for (size_t i = 0; i < sizeof COMMANDS / sizeof *COMMANDS; i++)
        if (equal(command, COMMANDS[i].name))
            return COMMANDS[i].run(session, argument);
    fputs("This program stands behind the make targets. `make help` lists them.\n", stderr);
    return EXIT_USAGE;
}

/* LAB_FOLDER names other answers than lab/, and LAB_BUILD another place than build/. */
int main(int argc, char **argv) {
    const char *folder = getenv("LAB_FOLDER"), *build = getenv("LAB_BUILD");
    Session session = {.folder = folder ? folder : "lab",
                       .build = build ? build : "build",
                       .colour = wants_colour(stdout)};
    Text error = {0};
    int status = EXIT_FAILURE;
    Course course = {0};
    if (catalog_load(&session.catalog, ".", &error) &&
        course_read(&course, &session.catalog, file_exists(COURSE_FILE) ? COURSE_FILE : NULL,
                    &error)) {
        session.limits = course.limits;
        status = run(&session, argc > 1 ? argv[1] : "", argc > 2 ? argv[2] : NULL);
    }
    course_free(&course);
    fputs(text_string(&error), stderr);
    text_free(&error);
    session_close(&session);
    return status;
}
