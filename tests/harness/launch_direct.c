/* Runs the tests that Criterion has registered, each in a fork of this process. With a test's name
 * as its argument it runs that one in this very process, which suits a debugger.
 *
 * Criterion's macros call six functions of its library, which talk to Criterion's runner. They are
 * defined again here, so the same compiled tests serve both launchers. */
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
    bool hung;                                    /* an earlier test used up its time */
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

Journal *launcher_attach(void) {
    return current.journal;
}

const char *launcher_token(void) {
    return current.secrets;
}

uint64_t launcher_seed(void) {
    return strtoull(current.secrets + TOKEN_LENGTH, NULL, 16);
}

/* An endless loop usually hangs every test, so those after the first get less time. It is still
 * more than launch_criterion.c gives them. */
double launcher_cpu_seconds(double usual) {
    return current.hung ? usual / 4 : usual;
}

bool launcher_try(void (*part)(void *context), void *context) {
    jmp_buf outer;
    memcpy(outer, current.aborted, sizeof outer);
    if (setjmp(current.aborted) == 0)
        part(context);
    memcpy(current.aborted, outer, sizeof outer);
    if (!current.journal || !current.journal->notes.assertion[0])
        return true;
    current.journal->notes.assertion[0] = '\0';
    current.journal->notes.picture = (PictureSize){0};
    return false;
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
static int await_test(pid_t child, Notes *notes) {
    double longest = (1 + LONG_RUN_FACTOR) * guard_usual_seconds();
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = wake}, NULL);
    alarm((unsigned)(longest * WALL_CLOCK_FACTOR) + 2);
    int status = 0;
    struct rusage usage = {0};
    while (wait4(child, &status, 0, &usage) < 0 && errno == EINTR) {
        kill(child, SIGKILL);
        notes->stopped_by = LIMIT_WALL_CLOCK;
    }
    alarm(0);
    int ending = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    double used = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec + 2);
    if (ending == SIGXCPU || (ending == SIGKILL && used > longest))
        notes->stopped_by = LIMIT_CPU;
    current.hung |= notes->stopped_by == LIMIT_CPU || notes->stopped_by == LIMIT_WALL_CLOCK;
    return ending;
}

static bool run_forked(size_t test_count) {
    Journal *journal =
        mmap(NULL, sizeof *journal, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    int output = open_nameless();
    pid_t child = output >= 0 && journal != MAP_FAILED ? fork() : -1;
    if (child == 0) {
        current.journal = journal;
        dup2(output, STDOUT_FILENO);
        dup2(output, STDERR_FILENO);
        current.test->test();
        _exit(EXIT_SUCCESS);
    }
    if (child > 0)
        report_write(current.test, test_count, journal, output, await_test(child, &journal->notes));
    else
        perror("cannot start a test");
    if (output >= 0)
        close(output);
    munmap(journal, sizeof *journal);
    return child > 0;
}

/* Runs the public suites or those of class grading: all their tests, or the one named `only`. */
static bool run_suites(struct criterion_test_set *tests, bool public, const char *only) {
    bool ran = true;
    FOREACH_SET (struct criterion_suite_set *suite, tests->suites) {
        const char *name = suite->suite.name;
        bool added = strcmp(name, HIDDEN_SUITE) == 0 || strcmp(name, GALLERY_SUITE) == 0;
        if (!suite->tests || public == added)
            continue;
        for (struct criterion_ordered_set_node *node = suite->tests->first; node && ran;
             node = node->next) {
            current.suite = &suite->suite;
            current.test = (const struct criterion_test *)(node + 1);
            if (!only)
                ran = run_forked(tests->tests);
            else if (strcmp(only, current.test->name) == 0)
                current.test->test();
        }
    }
    return ran;
}

int main(int argc, char **argv) {
#ifndef __ELF__
    take_secrets(argc, argv, NULL);
#endif
    struct criterion_test_set *tests = criterion_initialize();
    const char *only = argc > 1 ? argv[1] : NULL;
    /* The public tests come first, so that no other can take time away from them. */
    bool ran = run_suites(tests, true, only) && run_suites(tests, false, only);
    fflush(NULL);
    _exit(ran ? EXIT_SUCCESS : EXIT_FAILURE);
}
