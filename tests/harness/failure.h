/* Announcing a call, and failing a test.
 *
 * Feedback shows a test's first wrong result. But the test goes on to its end, and all its wrong
 * results make up its behaviour. A known mistake is named only if it behaves in the very same way:
 * see grader/core/catalog/causes.h. */
#ifndef HARNESS_FAILURE_H
#define HARNESS_FAILURE_H

#include "paint.h"

#include <stdbool.h>

/* Describes the call that comes next, as printf would. */
#define calling(...) (describe_call(__VA_ARGS__), paint_stack())

__attribute__((format(printf, 1, 2))) void describe_call(const char *pattern, ...);

/* For a mistake that leaves no fixed results, such as too few digits of pi. `sign` says whether it
 * predicts this call's result. `mistake` is a short name, a full stop, and advice. It is given only
 * if it was the first to be suspected at each of a test's wrong results, and there were several. */
void suspect(bool sign, const char *mistake);

/* Adds to the behaviour what the message of the next failure leaves out. */
void observe(const char *result);

/* Fails the test, showing both values and a caret under their first difference. `what` names the
 * part of the result that they are, or is NULL for all of it. The test may go on. */
void mismatch(const char *what, const char *expected, const char *actual);

/* The same, but these end the test. */
_Noreturn void fail_comparison(const char *what, const char *expected, const char *actual);
__attribute__((format(printf, 1, 2))) _Noreturn void fail(const char *pattern, ...);

bool has_failed(void);

#endif
