/* Lets Criterion run the tests, and reports on each once all have ended.
 * Criterion starts each test as a new program, so journals and output live in files under
 * $LAB_SCRATCH. Criterion's own verdict is only ever used to fail a test: it counts exit(0) and a
 * leak as a pass. Without $LAB_SCRATCH this is an ordinary Criterion program. */
#include "launcher.h"
#include "settle.h"

#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/stats.h>
#include <fcntl.h>
#include <glob.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { PATH_SIZE = 4096 };

static int open_scratch(const struct criterion_test *test, const char *kind) {
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s/%s.%s.%s", getenv("LAB_SCRATCH"), test->category, test->name,
             kind);
    return open(path, O_RDWR | O_CREAT, 0600);
}

static Journal *map_journal(const struct criterion_test *test) {
    int file = open_scratch(test, "journal");
    if (file < 0)
        return NULL;
    /* Written, not just sized: on a full disk this fails here and not as a crash in the test. */
    bool sized = lseek(file, 0, SEEK_END) == sizeof(Journal);
    Journal *blank = sized ? NULL : calloc(1, sizeof *blank);
    sized = sized || (blank && pwrite(file, blank, sizeof *blank, 0) == sizeof *blank);
    free(blank);
    Journal *journal =
        sized ? mmap(NULL, sizeof *journal, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0)
              : MAP_FAILED;
    close(file);
    return journal == MAP_FAILED ? NULL : journal;
}

static Hangs find_hangs(void) {
    char pattern[PATH_SIZE];
    snprintf(pattern, sizeof pattern, "%s/*.journal", getenv("LAB_SCRATCH"));
    glob_t found = {0};
    Hangs hangs = NONE_HUNG;
    glob(pattern, 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        Notes notes;
        int file = open(found.gl_pathv[i], O_RDONLY);
        if (file < 0)
            continue;
        if (pread(file, &notes, sizeof notes, offsetof(Journal, notes)) == sizeof notes &&
            notes_say_hung(&notes))
            hangs = ONE_HUNG;
        close(file);
    }
    globfree(&found);
    return hangs;
}

Journal *launcher_attach(void) {
    if (!getenv("LAB_SCRATCH"))
        return NULL;
    int output = open_scratch(criterion_current_test, "output");
    Journal *journal = map_journal(criterion_current_test);
    if (output < 0 || !journal)
        _exit(EXIT_FAILURE);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    close(output);
    journal->hangs = find_hangs();
    return journal;
}

const char *launcher_token(void) {
    const char *token = getenv("LAB_TOKEN");
    return token ? token : "--------------------------------";
}

void launcher_fail(const char *message, bool ends_test) {
    if (ends_test)
        cr_assert_fail("%s", message);
    cr_expect_fail("%s", message);
}

static void note_assertion(Notes *notes, const struct criterion_test *test,
                           const struct criterion_assert_stats *failed) {
    const char *message =
        failed->message && *failed->message ? failed->message : "An assertion failed.";
    if (strncmp(test->data->file_, "lab/", 4) == 0)
        snprintf(notes->assertion, sizeof notes->assertion, "Line %u: %s", failed->line, message);
    else
        snprintf(notes->assertion, sizeof notes->assertion, "%s", message);
}

static void report_test(const struct criterion_test_stats *stats, size_t test_count) {
    Journal *journal = map_journal(stats->test);
    int output = open_scratch(stats->test, "output");
    if (!journal || output < 0)
        return;
    Notes *notes = &journal->notes;
    /* The list runs from the last assertion to the first. */
    const struct criterion_assert_stats *unnoted = notes->assertion[0] ? NULL : stats->asserts;
    for (const struct criterion_assert_stats *one = unnoted; one; one = one->next)
        if (!one->passed)
            note_assertion(notes, stats->test, one);
    report_write(stats->test, test_count, journal, launcher_token(), output,
                 stats->crashed ? stats->signal : 0);
    close(output);
    munmap(journal, sizeof *journal);
}

ReportHook(POST_ALL)(struct criterion_global_stats *stats) {
    if (!getenv("LAB_SCRATCH"))
        return;
    for (const struct criterion_suite_stats *suite = stats->suites; suite; suite = suite->next)
        for (const struct criterion_test_stats *test = suite->tests; test; test = test->next)
            report_test(test, stats->nb_tests);
}

int main(int argc, char **argv) {
    if (getenv("LAB_SCRATCH"))
        report_start();
    settle_before_forks();
    struct criterion_test_set *tests = criterion_initialize();
    bool passed = !criterion_handle_args(argc, argv, true) || criterion_run_all_tests(tests);
    criterion_finalize(tests);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
