/* Runs the tests that Criterion has registered, each in a fork of this process. With a test's name
 * as its argument it runs that one in this very process, which suits a debugger.
 *
 * Criterion's macros call six functions of its library, which talk to Criterion's runner. They are
 * defined again here, so the same compiled tests serve both launchers. */
#include "launcher.h"

#include <criterion/criterion.h>
#include <criterion/stats.h>
#include <fcntl.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* Criterion's callbacks take no context, so the running test has to be a global. */
static struct {
    const struct criterion_suite *suite;
    const struct criterion_test *test;
    Journal *journal;
    jmp_buf aborted;
    char token[TOKEN_LENGTH + 1];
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
    return current.token;
}

double launcher_cpu_seconds(double usual) {
    return usual;
}

/* The token comes on standard input. It is taken before any constructor of the code under test
 * could read it. */
static void take_token(int argc, char **argv, char **environment) {
    (void)argv, (void)environment;
    if (argc == 1 && read(STDIN_FILENO, current.token, TOKEN_LENGTH) != TOKEN_LENGTH)
        _exit(EXIT_FAILURE);
}

#ifdef __ELF__
__attribute__((section(".preinit_array"), used)) static void (*const early)(int, char **,
                                                                            char **) = take_token;
#endif

static bool run_forked(size_t test_count) {
    Journal *journal =
        mmap(NULL, sizeof *journal, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    FILE *output = tmpfile();
    pid_t child = output && journal != MAP_FAILED ? fork() : -1;
    if (child == 0) {
        current.journal = journal;
        dup2(fileno(output), STDOUT_FILENO);
        dup2(fileno(output), STDERR_FILENO);
        current.test->test();
        _exit(EXIT_SUCCESS);
    }
    int status = 0;
    bool ran = child > 0 && waitpid(child, &status, 0) == child;
    if (ran)
        report_write(current.test, test_count, journal, fileno(output),
                     WIFSIGNALED(status) ? WTERMSIG(status) : 0);
    else
        perror("cannot start a test");
    if (output)
        fclose(output);
    munmap(journal, sizeof *journal);
    return ran;
}

int main(int argc, char **argv) {
#ifndef __ELF__
    take_token(argc, argv, NULL);
#endif
    struct criterion_test_set *tests = criterion_initialize();
    bool ran = true;
    FOREACH_SET (struct criterion_suite_set *suite, tests->suites) {
        if (!suite->tests)
            continue;
        for (struct criterion_ordered_set_node *node = suite->tests->first; node && ran;
             node = node->next) {
            current.suite = &suite->suite;
            current.test = (const struct criterion_test *)(node + 1);
            if (argc == 1)
                ran = run_forked(tests->tests);
            else if (strcmp(argv[1], current.test->name) == 0)
                current.test->test();
        }
    }
    fflush(NULL);
    _exit(ran ? EXIT_SUCCESS : EXIT_FAILURE);
}
