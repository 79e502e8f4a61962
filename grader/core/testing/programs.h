/* Test programs: a test file with the harness. They load whichever libwork.so they are pointed at,
 * so they are built once and serve every save and every student. */
#ifndef CORE_PROGRAMS_H
#define CORE_PROGRAMS_H

#include "grader/core/catalog/course.h"
#include "grader/core/compiler/builder.h"

/* See tests/harness/launcher.h. The one for a debugger is the direct one, with no spies.
 * LAUNCH_MAIN runs no tests, but the main() of a library from work_link_main. */
typedef enum { LAUNCH_CRITERION, LAUNCH_DIRECT, LAUNCH_DEBUGGER, LAUNCH_MAIN } Launcher;

typedef struct {
    const Exercise *exercise;
    List extra_sources; /* more test files, relative to the root */
    List extra_objects;
    bool extras_only; /* without the exercise's own tests */

    /* Set by programs_build. */
    char *path;
    List calls; /* the symbols that its sources use */
} TestProgram;

/* Adds the C files of a folder under the root, but no launcher. */
void add_test_sources(const Builder *builder, const char *folder, List *sources);

/* False after a fault. */
bool programs_build(Builder *builder, const Catalog *catalog, TestProgram *programs, size_t count,
                    Launcher launcher);
void program_free(TestProgram *program);

/* The command that runs `program` on `library`, with all the environment that it needs. */
Command program_command(const Builder *builder, const char *program, const char *library,
                        TestLimits limits);

#endif
