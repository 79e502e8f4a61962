#include "doctor.h"

#include "grader/core/library/work.h"
#include "grader/core/testing/testing.h"
#include "lsystems/support/escape.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OLDEST_GCC = 10, OLDEST_CLANG = 11 };

/* `remedy` may be NULL. */
static void print_row(const char *state, const char *title, const char *finding,
                      const char *remedy) {
    printf("%-5s %-12s %s\n", state, title, finding);
    if (remedy)
        printf("%18s To mend it: %s\n", "", remedy);
}

static void print_checks(const Toolchain *tools) {
    if (tools->version < (tools->is_clang ? OLDEST_CLANG : OLDEST_GCC))
        print_row("note", "Version", "this compiler is older than gcc 10, and has not been tried",
                  "name a newer one, as in make test CC=gcc-12");
    if (tools->sanitizers)
        print_row("ok", "Sanitizers", "they run", NULL);
    else
        print_row("note", "Sanitizers", "they do not run, so grading may find faults that you miss",
                  getenv("SANITIZE") ? "leave out SANITIZE=no"
                  : tools->is_clang  ? "install libclang-rt-dev, or use make test CC=gcc"
                                     : "install libasan and libubsan, and lift any `ulimit -v`");
    if (tools->fills_variables)
        print_row("ok", "Unset values", "they are recognised", NULL);
    else
        print_row("note", "Unset values", "this compiler cannot mark them, as grading may",
                  "use gcc 12 or later, or make test CC=clang");
}

/* Runs the first exercise's tests on no answer at all. Adds the reason if they cannot run. */
static bool tests_run(Session *session, Text *reason) {
    Builder *builder = &session->builder;
    TestProgram program = {.exercise = session->catalog.exercises};
    Verdict verdict = {.exercise = program.exercise, .state = STATE_FAULT};
    if (work_build(&session->work, builder, &session->catalog, NULL, FOR_TESTS))
        test_program(builder, &session->work, session->limits, &program, usual_launcher(builder),
                     &verdict);
    const char *said = text_string(builder->fault.length ? &builder->fault : &verdict.message);
    const char *detail = strchr(said, '\n');
    char *line = format("%.200s", detail && detail[1] ? detail + 1 : said);
    line[strcspn(line, "\n")] = '\0';
    text_add_printable(reason, line);
    bool ran = verdict.state != STATE_FAULT;
    free(line);
    verdict_free(&verdict);
    program_free(&program);
    return ran;
}

int command_doctor(Session *session, const char *unused) {
    (void)unused;
    if (!session_open_builder(session))
        return EXIT_FAILURE;
    Text reason = {0};
    bool ran = tests_run(session, &reason);
    bool direct = usual_launcher(&session->builder) == LAUNCH_DIRECT;
    if (ran)
        print_row("ok", "Tests", direct ? "they run" : "they run, under Criterion's slower runner",
                  NULL);
    else
        print_row(
            "FAULT", "Tests", text_string(&reason),
            !direct && access("/dev/shm", W_OK) != 0
                ? "make /dev/shm writable, or install Criterion 2.4"
                : "make restore clean. Is there room in /tmp? Does make test SANITIZE=no run?");
    print_checks(&session->builder.tools);
    text_free(&reason);
    return ran ? EXIT_SUCCESS : EXIT_FAILURE;
}
