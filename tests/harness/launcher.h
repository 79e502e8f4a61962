/* What stands between a test and the process that runs it.
 *
 * A test program is a test file, the harness, and one of two launchers:
 *   launch_criterion.c   Criterion's own runner, a process for each test. `make test` uses it.
 *   launch_direct.c      a fork for each test, about ten times cheaper, or one test with no fork.
 *                        Class grading and `make debug-NAME` use it.
 * The tests, the guard and the reports are the same code with both. */
#ifndef HARNESS_LAUNCHER_H
#define HARNESS_LAUNCHER_H

#include "report.h"

#include <criterion/types.h>

/* Memory that a test shares with its launcher. */
typedef struct {
    Notes notes;
    Stroke expected[MOST_STROKES], actual[MOST_STROKES];
} Journal;

/* Each launcher defines these three. They are called in the test's process. */

/* Sends standard output and error to where the launcher collects them, and returns the test's
 * journal. NULL means that a person is watching, and that no limits apply. */
Journal *launcher_attach(void);
const char *launcher_token(void);

/* The CPU time for this test, given the usual limit. */
double launcher_cpu_seconds(double usual);

/* That usual limit. In guard.c. */
double guard_usual_seconds(void);

/* Only launch_direct.c has these two. The seed is for generated inputs. launcher_try runs part of
 * a test and returns whether it held, leaving the test free to go on as if it had. */
uint64_t launcher_seed(void);
bool launcher_try(void (*part)(void *context), void *context);

/* Writes one test's Report. `output` is the file that holds what the test printed. */
void report_write(const struct criterion_test *test, size_t test_count, const Journal *journal,
                  int output, int signal);

#endif
