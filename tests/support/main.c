/* Criterion's main, made strict: stock Criterion exits with 0 when no test ran, lets environment
 * variables change results, and passes a test that leaks. */
#include "scratch.h"

#include "tests/harness/settle.h"

#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/stats.h>
#include <stdlib.h>
#include <unistd.h>

static size_t passed; /* a report hook takes no context */

ReportHook(POST_ALL)(struct criterion_global_stats *stats) {
    passed = stats->tests_passed;
}

int main(int argc, char **argv) {
    const char *const misleading[] = {"CRITERION_ALWAYS_SUCCEED",
                                      "CRITERION_TEST_PATTERN",
                                      "MAKEFLAGS",
                                      "MFLAGS",
                                      "MAKELEVEL",
                                      "LAB_FOLDER",
                                      "LAB_BUILD",
                                      "DISPLAY",
                                      "WAYLAND_DISPLAY"};
    for (size_t i = 0; i < sizeof misleading / sizeof *misleading; i++)
        unsetenv(misleading[i]);
    char *scratch = folder_make_temporary("lsystems-check");
    if (!scratch) {
        perror("cannot make a temporary folder");
        return EXIT_FAILURE;
    }
    setenv("CHECK_SCRATCH", scratch, 1);
    /* A worker that finds a leak at its exit writes a log, which fails the run below. */
    char *options = format("log_path='%s/sanitizer':allocator_may_return_null=1", scratch);
    setenv("ASAN_OPTIONS", options, 1);

    settle_before_forks();
    struct criterion_test_set *tests = criterion_initialize();
    bool succeeded =
        criterion_handle_args(argc, argv, true) && criterion_run_all_tests(tests) && passed > 0;
    List names = folder_list(scratch, "");
    for (size_t i = 0; i < names.count; i++) {
        if (!starts_with(names.items[i], "sanitizer"))
            continue;
        fprintf(stderr, "%.3000s\n", read_text(keep(format("%s/%s", scratch, names.items[i]))));
        succeeded = false;
    }
    remove_tree(scratch);
    criterion_finalize(tests);
    fflush(NULL);
    _exit(succeeded ? EXIT_SUCCESS : EXIT_FAILURE);
}
