/* Runs the tests that Criterion has registered, each in a fork of this process unless
 * launch_followers.h applies. With a test's name as its argument it runs that one in this very
 * process, which suits a debugger.
 *
 * Criterion's macros call six functions of its library, which talk to Criterion's runner. They are
 * defined again here, so the same compiled tests serve both launchers. A program whose tests need
 * no more than these does not load that library, and starts in two thirds of the time. */
#include "launch_followers.h"
#include "launch_list.h"
#include "launcher.h"

#include <criterion/criterion.h>
#include <criterion/stats.h>
#include <errno.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* Criterion's callbacks take no context, so the running test has to be a global. */
static struct {
    const struct criterion_suite *suite;
    const struct criterion_test *test;
    Journal *journal;
    jmp_buf aborted;
    char secrets[TOKEN_LENGTH + SEED_LENGTH + 1]; /* the token, then the seed in hexadecimal */
    Hangs hangs;
    bool failed; /* an earlier test has */
    bool stops_early;
    Followers followers;
} current;

static void call_fixture(void (*fixture)(void)) {
    if (fixture)
        fixture();
}

void criterion_internal_test_setup(void) {
    call_fixture(current.suite->data ? current.suite->data->init : NULL);
    call_fixture(current.test->data->init);
}

void criterion_internal_test_main(void (*body)(void)) {
    if (setjmp(current.aborted) == 0)
        body();
}

void criterion_internal_test_teardown(void) {
    call_fixture(current.test->data->fini);
    call_fixture(current.suite->data ? current.suite->data->fini : NULL);
}

void criterion_send_assert(struct criterion_assert_stats *stats) {
    const char *message =
        stats->message && *stats->message ? stats->message : "An assertion failed.";
    if (stats->passed)
        return;
    if (!current.journal)
        fprintf(stderr, "%s\n", message);
    else if (!current.journal->notes.assertion[0])
        snprintf(current.journal->notes.assertion, sizeof current.journal->notes.assertion, "%s",
                 message);
}

void criterion_abort_test(void) {
    longjmp(current.aborted, 1);
}

void cri_asserts_passed_incr(void) {
}

/* Criterion starts libgit2 as it loads, for differences that only its own runner shows. That reads
 * all of the machine's certificates, and takes longer than the tests. */
int git_libgit2_init(void) {
    return 1;
}

int git_libgit2_shutdown(void) {
    return 0;
}

void launcher_fail(const char *message, bool ends_test) {
    criterion_send_assert(&(struct criterion_assert_stats){.message = message});
    if (ends_test)
        criterion_abort_test();
}

Journal *launcher_attach(void) {
    return current.journal;
}

const char *launcher_token(void) {
    return current.secrets;
}

uint64_t launcher_seed(void) {
    return strtoull(current.secrets + TOKEN_LENGTH, NULL, 16);
}

bool launcher_try(void (*part)(void *context), void *context) {
    Journal *journal = current.journal;
    jmp_buf outer;
    memcpy(outer, current.aborted, sizeof outer);
    if (journal)
        journal->shrinking = true;
    if (setjmp(current.aborted) == 0)
        part(context);
    memcpy(current.aborted, outer, sizeof outer);
    if (!journal)
        return true;
    bool held = !journal->notes.assertion[0];
    journal->shrinking = false;
    journal->notes.assertion[0] = '\0';
    if (!held)
        journal->notes.picture = (PictureSize){0};
    return held;
}

/* The secrets come on standard input. They are taken before any constructor of the code under test
 * could read them. */
static void take_secrets(int argc, char **argv, char **environment) {
    (void)argv, (void)environment;
    if (argc == 1 && read(STDIN_FILENO, current.secrets, sizeof current.secrets - 1) < TOKEN_LENGTH)
        _exit(EXIT_FAILURE);
}

#ifdef __ELF__
__attribute__((section(".preinit_array"), used)) static void (*const early)(int, char **,
                                                                            char **) = take_secrets;
#endif

/* As tmpfile, which does not heed TMPDIR. */
static int open_nameless(void) {
    char path[4096];
    const char *folder = getenv("TMPDIR");
    snprintf(path, sizeof path, "%s/output-XXXXXX", folder ? folder : "/tmp");
    int file = mkstemp(path);
    unlink(path);
    return file;
}

static void wake(int number) {
    (void)number;
}

/* The code under test can silence the guard, which lives in its process. Then the clock here, or
 * the limit on CPU time that the launcher was started under, ends the test. Returns its signal. */
static int await_test(pid_t child, Journal *journal) {
    Limit limit = LIMIT_NONE;
    double longest = (1 + LONG_RUN_FACTOR) * usual_cpu_seconds();
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = wake}, NULL);
    alarm((unsigned)(longest * WALL_CLOCK_FACTOR) + 2);
    int status = 0;
    struct rusage usage = {0};
    while (wait4(child, &status, 0, &usage) < 0 && errno == EINTR) {
        kill(child, SIGKILL);
        limit = LIMIT_WALL_CLOCK;
    }
    alarm(0);
    int ending = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    double used = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec + 2);
    if (ending == SIGXCPU || (ending == SIGKILL && used > longest))
        limit = LIMIT_CPU;
    if (journal->left_no_trace) /* what ended the process was a follower's doing */
        return 0;
    if (limit != LIMIT_NONE)
        journal->notes.stopped_by = (uint8_t)limit;
    return ending;
}

typedef struct {
    Journal *journal;
    int output, signal;
} Run;

static void run_free(Run *run) {
    close(run->output);
    munmap(run->journal, sizeof *run->journal);
}

static void run_here(const Entry *entry, Journal *journal) {
    current.suite = &entry->suite;
    current.test = entry->test;
    current.journal = journal;
    if (journal) {
        journal->hangs = current.hangs;
        journal->stops_at_failure =
            journal->forget_before || current.stops_early || !is_public(current.suite);
    }
    errno = 0;
    entry->test->test();
}

static Run run_forked(const Entry *entry, uint32_t forget_before) {
    Journal *journal = journals_share(1);
    Run run = {journal, open_nameless(), 0};
    pid_t child = run.output >= 0 && run.journal ? fork() : -1;
    if (child == 0) {
        journal->forget_before = forget_before;
        dup2(run.output, STDOUT_FILENO);
        dup2(run.output, STDERR_FILENO);
        run_here(entry, journal);
        if (!forget_before && current.hangs == NONE_HUNG)
            followers_run(&current.followers, entry, journal, run_here);
        _exit(EXIT_SUCCESS);
    }
    if (child < 0) {
        perror("cannot start a test");
        _exit(EXIT_FAILURE);
    }
    run.signal = await_test(child, journal);
    return run;
}

static bool has_right_results(const Notes *notes) {
    return notes_are_right(notes, current.secrets);
}

/* Runs a failed test again, with the variables of the code under test reset before each call. */
static void look_for_survivors(const Entry *entry, Notes *notes) {
    if (notes->calls < 2 || (notes->stopped_by != LIMIT_NONE && !notes->assertion[0]))
        return;
    Run again = run_forked(entry, notes->calls);
    const Notes *fresh = &again.journal->notes;
    if (fresh->calls > notes->calls || has_right_results(fresh))
        notes->survivors = fresh->survivors;
    run_free(&again);
}

static Run run_and_judge(const Entry *entry) {
    Run run = run_forked(entry, 0);
    Notes *notes = &run.journal->notes;
    if (!has_right_results(notes) && !current.failed && !current.stops_early &&
        is_public(&entry->suite))
        look_for_survivors(entry, notes);
    current.failed |= !has_right_results(notes);
    /* A long run may only be slow. But straight after a hang, it is taken for the same loop. */
    bool hangs_on = current.hangs == THE_LAST_HUNG && notes->stopped_by != LIMIT_NONE;
    current.hangs = notes_say_hung(notes) || hangs_on ? THE_LAST_HUNG
                    : current.hangs == NONE_HUNG      ? NONE_HUNG
                                                      : ONE_HUNG;
    return run;
}

/* A hidden test cannot count once its public twin has failed, and no gallery is drawn after a hang.
 * Returns how many tests are left in all. */
static size_t drop_needless(Entry *entries, size_t count, const Entry *done, const Notes *notes) {
    size_t left = 0;
    for (size_t i = 0; i < count; i++) {
        const char *suite = entries[i].suite.name;
        if (is_public(&done->suite) && strcmp(suite, HIDDEN_SUITE) == 0)
            entries[i].dropped |=
                !has_right_results(notes) && strcmp(entries[i].test->name, done->test->name) == 0;
        else if (is_public(&done->suite) && strcmp(suite, GALLERY_SUITE) == 0)
            entries[i].dropped |= notes_say_hung(notes);
        entries[i].dropped |= current.stops_early && current.failed && &entries[i] > done;
        left += !entries[i].dropped;
    }
    return left;
}

/* For grader/core/testing/line_search.h: prints the first of the numbers in `edits` with which the
 * library passes every test. */
static bool find_passing_edit(char *edits, const Entry *entries, size_t count) {
    for (const char *edit = strtok(edits, " "); edit; edit = strtok(NULL, " ")) {
        setenv("LAB_EDIT", edit, 1);
        bool passes = true;
        for (size_t i = 0; passes && i < count; i++) {
            Run run = run_forked(&entries[i], 0);
            passes = has_right_results(&run.journal->notes) && !run.journal->notes.leaked;
            run_free(&run);
        }
        if (passes)
            return puts(edit) >= 0 && fflush(stdout) == 0;
    }
    return false;
}

static void run_and_report(Entry *entries, size_t count, const Entry *entry) {
    const Journal *passed = followers_passed(&current.followers, entry);
    Run run = passed ? (Run){.output = -1} : run_and_judge(entry);
    const Journal *journal = passed ? passed : run.journal;
    report_write(entry->test, drop_needless(entries, count, entry, &journal->notes), journal,
                 launcher_token(), run.output, run.signal);
    if (!passed)
        run_free(&run);
}

int main(int argc, char **argv) {
#ifndef __ELF__
    take_secrets(argc, argv, NULL);
#endif
    if (argc == 1)
        report_start();
    current.stops_early = getenv("LAB_STOPS_EARLY");
    size_t count = 0;
    Entry *entries = list_tests(&count);
    char *edits = getenv("LAB_EDITS");
    if (edits)
        _exit(find_passing_edit(edits, entries, count) ? EXIT_SUCCESS : EXIT_FAILURE);
    if (getenv("LAB_SHARES_FORKS"))
        current.followers = followers_allow(entries, count, launcher_token());
    for (size_t i = 0; i < count; i++) {
        if (argc > 1 && strcmp(argv[1], entries[i].test->name) == 0)
            run_here(&entries[i], NULL);
        else if (argc == 1 && !entries[i].dropped)
            run_and_report(entries, count, &entries[i]);
    }
    fflush(NULL);
    _exit(entries ? EXIT_SUCCESS : EXIT_FAILURE);
}
