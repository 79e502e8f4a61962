/* lsystems-grader: all that it prints, and its exit status. */
#include "pool.h"
#include "run.h"

#include "common/json.h"
#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"

#include "output/gradescope.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum { EXIT_USAGE = 2, MOST_NAMES_SHOWN = 10, MOST_CHANGES_SHOWN = 20, SECONDS_BETWEEN_LINES = 10 };

/* Names and messages come from other people, so nothing reaches a terminal unescaped. */
PRINTF_LIKE(2, 3) static void say(FILE *stream, const char *pattern, ...) {
    Text raw = {0}, printable = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&raw, pattern, arguments);
    va_end(arguments);
    text_add_printable(&printable, text_string(&raw));
    fputs(text_string(&printable), stream);
    text_free(&raw);
    text_free(&printable);
}

typedef struct {
    Run *run;
    double started, shown;
} Progress;

static void grade_one(void *context, size_t job) {
    run_grade(((Progress *)context)->run, job);
}

static void show_progress(void *context, size_t done) {
    Progress *progress = context;
    size_t count = progress->run->job_count;
    double now = seconds_now();
    bool terminal = isatty(STDERR_FILENO);
    if (terminal)
        fprintf(stderr, "\r%*s\r", 50, "");
    if (done == count || (!terminal && now - progress->shown < SECONDS_BETWEEN_LINES))
        return;
    long left = (long)((now - progress->started) * (double)(count - done) / (double)done) + 1;
    fprintf(stderr, "Graded %zu of %zu, about %ld:%02ld left%s", done, count, left / 60, left % 60,
            terminal ? "" : "\n");
    progress->shown = now;
}

static void show_people(const char *label, const List *people) {
    for (size_t i = 0; i < people->count && i < MOST_NAMES_SHOWN; i++)
        say(stdout, "%s %s", i ? "," : label, people->items[i]);
    if (people->count > MOST_NAMES_SHOWN)
        printf(" and %zu more", people->count - MOST_NAMES_SHOWN);
    if (people->count)
        putchar('\n');
}

static void show_changes(const Run *run) {
    const List *changes = &run->changes;
    if (!run->history.is_first)
        puts(changes->count ? "Changed since the last run:"
                            : "No grade has changed since the last run.");
    for (size_t i = 0; i < changes->count && i < MOST_CHANGES_SHOWN; i++)
        say(stdout, "  %s\n", changes->items[i]);
    if (changes->count > MOST_CHANGES_SHOWN)
        printf("  and %zu more, on the class page\n", changes->count - MOST_CHANGES_SHOWN);
}

static void show_files(const Run *run) {
    const char *folder = run->options->output, *slash = ends_with(folder, "/") ? "" : "/";
    size_t rows = run->tally.sent, files = run->feedback_count;
    say(stdout, "Class page: %s%sindex.html\nGrades:     %s%sgrades.csv\n", folder, slash, folder,
        slash);
    if (run->tally.flagged || run->roster.hides_groups)
        say(stdout, "To settle:  %s%s%s (fill in a copy, and give it to --adjust)\n", folder, slash,
            run->template_name);
    if (run->options->worksheet && rows)
        say(stdout, "To upload:  %s%sworksheet.csv (%zu row%s)\n", folder, slash, rows,
            rows == 1 ? "" : "s");
    else if (run->options->worksheet)
        puts("The worksheet has no row to upload.");
    if (files)
        say(stdout, "To upload:  %s%sfeedback.zip (%zu report%s)\n", folder, slash, files,
            files == 1 ? "" : "s");
}

static void show_summary(const Run *run) {
    const Tally *tally = &run->tally;
    printf("Graded %zu of %zu (%zu unchanged). Median %s, mean %s, of %s.\n", tally->graded,
           tally->students, tally->remembered, points_text(tally_median(tally)).text,
           points_text(tally_mean(tally)).text,
           points_text(assignment_maximum(&run->assignment)).text);
    if (tally->flagged)
        printf("Rows that need a person: %zu (%zu held back, %zu kept as the gradebook has them). "
               "The class page says why.\n",
               tally->flagged, tally->held, tally->kept);
    show_people("No upload:", &run->notes.no_upload);
    show_people("No row in the worksheet:", &run->notes.no_row);
    show_people("Nobody's upload:", &run->notes.ignored);
    show_changes(run);
    show_files(run);
}

static bool grade(Run *run, Text *error) {
    if (!run_read(run, error))
        return false;
    size_t count = run->job_count;
    fprintf(stderr, "Found %zu upload%s (layout: %s). Preparing the tests.\n", count,
            count == 1 ? "" : "s", layout_name(run->download.layout));
    if (!run_prepare(run, error))
        return false;
    for (size_t i = 0; i < run->notes.warnings.count; i++)
        say(stderr, "Warning: %s\n", run->notes.warnings.items[i]);
    fprintf(stderr, "Grading (sandbox: %s).\n", containment_name(run->tests.sandbox.containment));
    Progress progress = {run, seconds_now(), seconds_now()};
    pool_run(&(Pool){count, run->options->jobs, grade_one, show_progress, &progress});
    if (!run_publish(run, error))
        return false;
    show_summary(run);
    if (run->tally.faults)
        text_printf(error,
                    "A fault of the grader or the machine left %zu without a grade. "
                    "grades.csv names it. Run the same command again.\n",
                    run->tally.faults);
    return !run->tally.faults;
}

static int act(const Options *options, const char *argv0, Text *error) {
    if (options->action != ACTION_GRADE) {
        fputs(options->action == ACTION_HELP ? USAGE : "lsystems-grader " VERSION "\n", stdout);
        return EXIT_SUCCESS;
    }
    char *program = program_path(argv0);
    Run run = run_start(options, program ? program : argv0);
    bool done = grade(&run, error);
    if (!done && !run.tally.faults && options->gradescope)
        json_save(options->gradescope, gradescope_fault(text_string(error)), JSON_FOR_PEOPLE);
    run_free(&run);
    free(program);
    return done ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv) {
    setlocale(LC_CTYPE, "C.UTF-8"); /* for the names in archives; numbers keep their dot */
    signal(SIGCHLD, SIG_DFL);       /* ignored, it would make exit statuses vanish */
    signal(SIGPIPE, SIG_IGN);       /* a reader who has left must not stop the class */
    Options options;
    Text error = {0};
    int status = EXIT_USAGE;
    if (options_parse(&options, argc, argv, &error))
        status = act(&options, argv[0], &error);
    else
        text_add(&error, "\n`lsystems-grader --help` lists the options.\n");
    fflush(stdout);
    say(stderr, "%s", text_string(&error));
    text_free(&error);
    list_free(&options.students);
    return status;
}
