#include "own_main.h"

#include "grader/core/library/library.h"
#include "grader/core/testing/feedback.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static bool has_main(const Work *work, size_t file) {
    const List *defined = &work->units[file].defined;
    bool found = false;
    for (size_t i = 0; i < defined->count; i++) {
        char *name = copy_string(defined->items[i]);
        work_restore_names(name);
        found |= equal(name, "main");
        free(name);
    }
    return found;
}

/* Says why not, if the file has nothing to run. */
static bool can_run(const Session *session, const Exercise *exercise, size_t file) {
    const Work *work = &session->work;
    if (file != SIZE_MAX && work->files[file].problem.length) {
        Verdict verdict = {.exercise = exercise, .message = work->files[file].problem};
        Text words = {0};
        feedback_explain(&words, &verdict);
        printf("%s does not compile.\n\n%s", work->units[file].source, text_string(&words));
        text_free(&words);
        return false;
    }
    if (file != SIZE_MAX && has_main(work, file))
        return true;
    printf("%s/%s/%s.c has no main() to run. Add one below your function.\n"
           "handout.md shows one under \"Your own input\".\n",
           session->folder, exercise->set->name, exercise->name);
    return false;
}

/* Runs the program on this terminal, and waits for it. False if it cannot be started. */
static bool run_attached(const Command *command, int *status) {
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        command_become(command);
        _exit(EXIT_FAILURE);
    }
    return child > 0 && waitpid(child, status, 0) == child;
}

/* See tests/harness/launch_main.c. Returns the exit status. */
static int run_program(Session *session, const char *program, const char *library, Report *report) {
    FILE *file = tmpfile();
    int status = 0;
    Command command = program_command(&session->builder, program, library, session->limits);
    const char *arguments = getenv("ARGS");
    list_add_split(&command.arguments, arguments ? arguments : "", " \t");
    list_take(&command.environment, format("LAB_REPORT_FD=%d", file ? fileno(file) : -1));
    if (!file || fwrite(&report->notes, sizeof report->notes, 1, file) != 1 ||
        !run_attached(&command, &status) ||
        pread(fileno(file), &report->notes, sizeof report->notes, 0) < 0 ||
        pread(fileno(file), report->last_words, sizeof report->last_words - 1,
              sizeof report->notes) < 0)
        builder_fault(&session->builder, "Cannot run your program: %s", strerror(errno));
    else if (!report->notes.began)
        builder_fault(
            &session->builder,
            "Your program cannot start on this machine. `make doctor` looks for the cause.");
    report->signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (file)
        fclose(file);
    command_free(&command);
    return WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE;
}

/* Returns whether it ended badly. */
static bool explain_ending(Session *session, const Report *report, const char *library) {
    TestResult result = test_result_read(report);
    bool is_bad = result.state == STATE_CRASHED;
    Text words = {0};
    if (is_bad) {
        test_locate(&result, &session->work, &session->builder, library);
        text_printf(&words, "\nYour program %s\n\n",
                    report->notes.leaked ? "ran to its end, but leaks memory." : "crashed.");
        feedback_test(&words, &result);
    } else {
        fputs(report->last_words, stderr);
    }
    if (report->notes.leaked)
        text_add(&words, "\n  The marked line allocates it. Whoever receives a new block frees it, "
                         "main() too.\n");
    if (!is_bad && report->notes.refused_bytes)
        text_printf(&words, "\nNote: malloc gave NULL, as it does here for more than %d MB.\n",
                    MOST_ALLOCATED >> 20);
    fputs(text_string(&words), stdout);
    text_free(&words);
    test_result_free(&result);
    return is_bad;
}

static void print_warning(const Work *work, size_t file) {
    Warning warning = {0};
    warnings_rank(&warning, &work->units[file], &work->sources);
    Text words = {0};
    if (warning.rank != RANK_NONE)
        feedback_warning(&words, &warning, "The compiler has a warning:");
    printf("%s%s", text_string(&words), words.length ? "\n" : "");
    text_free(&words);
    text_free(&warning.words);
}

static int build_and_run(Session *session, const Exercise *exercise) {
    size_t file = work_file_of(&session->work, exercise);
    if (!can_run(session, exercise, file))
        return EXIT_FAILURE;
    char *library = work_link_main(&session->work, &session->builder, file);
    TestProgram program = {.exercise = exercise, .extras_only = true};
    int status = EXIT_FAILURE;
    if (library && programs_build(&session->builder, &session->catalog, &program, 1, LAUNCH_MAIN)) {
        Report report = {0};
        print_warning(&session->work, file);
        status = run_program(session, program.path, library, &report);
        if (explain_ending(session, &report, library))
            status = EXIT_FAILURE;
    }
    program_free(&program);
    free(library);
    return status;
}

int command_run_main(Session *session, const char *name) {
    const Exercise *exercise = session_find(session, name);
    if (!exercise)
        return EXIT_USAGE;
    if (!session_open_builder(session))
        return EXIT_FAILURE;
    int status = session_build(session) ? build_and_run(session, exercise) : EXIT_FAILURE;
    return session_report_fault(session) ? EXIT_FAILURE : status;
}
