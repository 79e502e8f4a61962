/* What stands between a test and the process that runs it.
 *
 * A test program is a test file, the harness, and one of two launchers:
 *   launch_direct.c      a fork for each test, or one test with no fork for a debugger. It knows
 *                        Criterion's insides, so it is used only with versions that were tried.
 *   launch_criterion.c   Criterion's own runner, which starts a program for each test.
 * The tests, the guard and the reports are the same code with both. */
#ifndef HARNESS_LAUNCHER_H
#define HARNESS_LAUNCHER_H

#include "journal.h"

/* Each launcher defines these three. They are called in the test's process. */

/* Sends standard output and error to where the launcher collects them, and returns the test's
 * journal. NULL means that a person is watching, and that no limits apply. */
Journal *launcher_attach(void);
const char *launcher_token(void);

/* As Criterion's cr_expect_fail, or with `ends_test` its cr_assert_fail. */
void launcher_fail(const char *message, bool ends_test);

/* Only launch_direct.c has these two. The seed is for generated inputs. launcher_try runs part of
 * a test and returns whether it held, leaving the test free to go on as if it had. */
uint64_t launcher_seed(void);
bool launcher_try(void (*part)(void *context), void *context);

#endif
