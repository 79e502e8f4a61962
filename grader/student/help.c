/* Help with one exercise: hints and the debugger. */
#include "session.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

int command_hint(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    if (!exercise)
        return EXIT_USAGE;
    /* The file's length is the number of hints that were asked for before. */
    char *folder = format("%s/hints", session->build),
         *path = format("%s/%s", folder, exercise->name);
    Text asked = {0}, text = {0};
    file_read(path, 1024, &asked);
    if (asked.length < exercise->hints.count)
        text_add_char(&asked, '*');
    if (folder_make(folder))
        file_write(path, asked.bytes, asked.length);
    for (size_t i = 0; i < asked.length && i < exercise->hints.count; i++) {
        text_printf(&text, "Hint %zu of %zu for %s %s:\n", i + 1, exercise->hints.count,
                    exercise->number, exercise->name);
        text_add_wrapped(&text, exercise->hints.items[i], 2, 80);
        text_add_char(&text, '\n');
    }
    printf("%s%s\n", text_string(&text),
           asked.length < exercise->hints.count ? "Ask again for the next one."
                                                : "There are no more hints.");
    text_free(&text);
    text_free(&asked);
    free(path);
    free(folder);
    return EXIT_SUCCESS;
}

/* The library path is set inside gdb, so that it applies to the test and not to gdb. */
static void become_debugger(const Exercise *exercise, const Command *test, const char *test_name) {
    Command gdb = {0};
    list_add_split(&gdb.arguments,
                   "gdb|-q|-ex|set breakpoint pending on|-ex|set debuginfod enabled off", "|");
    for (size_t i = 0; i < test->environment.count; i++) {
        const char *setting = test->environment.items[i];
        if (ends_with(setting, "*"))
            continue;
        list_add(&gdb.arguments, "-ex");
        list_take(&gdb.arguments,
                  format("set environment %s%s", setting,
                         starts_with(setting, "ASAN") || starts_with(setting, "UBSAN")
                             ? ":abort_on_error=1:detect_leaks=0"
                             : ""));
    }
    for (size_t i = 0; i < exercise->functions.count; i++) {
        list_add(&gdb.arguments, "-ex");
        list_take(&gdb.arguments, format("break %s", exercise->functions.items[i]));
    }
    list_add_split(&gdb.arguments, "-ex run --args", " ");
    list_add(&gdb.arguments, test->arguments.items[0]);
    list_add(&gdb.arguments, test_name);
    printf("Running the test %s in gdb. It stops where your function starts.\n"
           "  next: one line    step: into a call    print x: a value\n"
           "  continue: go on   backtrace: who called   quit\n\n",
           test_name);
    fflush(stdout);
    command_become(&gdb);
    fputs("gdb is missing. `make setup` installs it.\n", stderr);
    command_free(&gdb);
}

int command_debug(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    if (!exercise)
        return EXIT_USAGE;
    bool *wanted = allocate(session->catalog.count, sizeof *wanted);
    size_t index = catalog_index(&session->catalog, exercise);
    wanted[index] = true;
    Verdict *verdicts = session_test(session, wanted);
    if (verdicts && verdicts[index].test_count == 0) {
        print_verdict(session, &verdicts[index]);
    } else if (verdicts) {
        const TestResult *failure = verdict_first_failure(&verdicts[index]);
        TestProgram program = {.exercise = exercise};
        Work work;
        if (work_build(&work, &session->builder, &session->catalog, session->folder, FOR_TESTS) &&
            programs_build(&session->builder, &session->catalog, &program, 1, LAUNCH_DIRECT)) {
            Command test =
                program_command(&session->builder, program.path, work.library, session->limits);
            become_debugger(exercise, &test,
                            failure ? failure->name : verdicts[index].tests[0].name);
            command_free(&test);
        }
        fputs(text_string(&session->builder.fault), stderr);
        program_free(&program);
        work_free(&work);
    }
    verdicts_free(session, verdicts);
    free(wanted);
    return EXIT_FAILURE;
}
