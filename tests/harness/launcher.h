/* What stands between a test and the process that runs it.
 *
 * A test program is a test file, the harness, and one of two launchers:
 *   launch_direct.c      a fork for each test, or one test with no fork for a debugger. It knows
 *                        Criterion's insides, so it is used only with versions that were tried.
 *   launch_criterion.c   Criterion's own runner, which starts a program for each test.
 * The tests, the guard and the reports are the same code with both. */
#ifndef HARNESS_LAUNCHER_H
#define HARNESS_LAUNCHER_H

#include "report.h"

#include <criterion/types.h>

/* What the tests before this one did. An endless loop usually hangs every test, so those that come
 * after one get less time. */
typedef enum { NONE_HUNG, ONE_HUNG, THE_LAST_HUNG } Hangs;

/* Memory that a test shares with its launcher. */
typedef struct {
    /* Set by the launcher. */
    Hangs hangs;
    bool stops_at_failure;  /* and does not go on for evidence */
    bool shrinking;         /* its failures are not shown */
    uint32_t forget_before; /* unless 0, statics.h applies, and this call's survivors are wanted */

    Notes notes;
    Stroke expected[MOST_STROKES], actual[MOST_STROKES];
} Journal;

/* Each launcher defines these two. They are called in the test's process. */

/* Sends standard output and error to where the launcher collects them, and returns the test's
 * journal. NULL means that a person is watching, and that no limits apply. */
Journal *launcher_attach(void);
const char *launcher_token(void);

/* Only launch_direct.c has these two. The seed is for generated inputs. launcher_try runs part of
 * a test and returns whether it held, leaving the test free to go on as if it had. */
uint64_t launcher_seed(void);
bool launcher_try(void (*part)(void *context), void *context);

/* The rest is in report.c, for both launchers. */

/* Tells the scorer that the program has got as far as main. */
void report_start(void);

/* The CPU time for one test. */
double usual_cpu_seconds(void);

bool notes_say_hung(const Notes *notes);

/* Writes one test's Report. `output` is the file that holds what the test printed. */
void report_write(const struct criterion_test *test, size_t test_count, const Journal *journal,
                  int output, int signal);

#endif
