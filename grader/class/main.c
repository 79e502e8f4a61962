/* lsystems-grader: all that it prints, and its exit status. */
#include "pool.h"
#include "run.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/machine.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum { EXIT_USAGE = 2, MOST_NAMES_SHOWN = 10, SECONDS_BETWEEN_LINES = 10 };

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

static void grade_one(void *context, size_t upload) {
    run_grade(((Progress *)context)->run, upload);
}

static void show_progress(void *context, size_t done) {
    Progress *progress = context;
    size_t count = progress->run->download.count;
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

static void show_summary(const Run *run) {
    const Tally *tally = &run->tally;
    const char *folder = run->options->output, *slash = ends_with(folder, "/") ? "" : "/";
    printf("Graded %zu of %zu (%zu unchanged). Median %s, mean %s, of %s.\n", tally->graded,
           tally->uploads, tally->remembered, points_text(tally_median(tally)).text,
           points_text(tally_mean(tally)).text,
           points_text(assignment_maximum(&run->assignment)).text);
    if (tally->flagged)
        printf("Rows that need a person: %zu. The class page says why.\n", tally->flagged);
    show_people("No upload:", run->notes.no_upload);
    show_people("No row in the worksheet:", run->notes.no_row);
    show_people("Nobody's upload:", run->notes.ignored);
    say(stdout, "Class page: %s%sindex.html\nGrades:     %s%sgrades.csv\n", folder, slash, folder,
        slash);
    if (run->options->worksheet)
        say(stdout, "To upload:  %s%sworksheet.csv\n", folder, slash);
    if (run->download.layout == LAYOUT_MOODLE)
        say(stdout, "To upload:  %s%sfeedback.zip\n", folder, slash);
}

static bool grade(Run *run, Text *error) {
    if (!run_read(run, error))
        return false;
    size_t count = run->download.count;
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
    return status;
}
