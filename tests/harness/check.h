/* What an exercise's tests are written with. A case has three steps:
 *
 *     calling("degree_to_rad(180)");                    says what is tried, in case it crashes
 *     double actual = degree_to_rad(180);
 *     suspect(near(actual, 180), "No conversion. ..."); names a mistake, shown only on failure
 *     expect_number(actual, 3.141592653589793);         fails the Criterion test, showing both
 *
 * Criterion's own cr_assert and cr_expect work as well. Put the simplest test first. */
#ifndef HARNESS_CHECK_H
#define HARNESS_CHECK_H

#include "guard.h"

#include "lab/given/geometry.h"
#include "lab/given/status.h"

#include <criterion/criterion.h>

/* A value as text. It lives to the end of the statement: calling("f(%s)", show_word(w).text). */
typedef struct {
    char text[400];
} Shown;

__attribute__((format(printf, 1, 2))) Shown show(const char *pattern, ...);
__attribute__((format(printf, 2, 3))) void show_more(Shown *shown, const char *pattern, ...);
Shown show_number(double number);
Shown show_word(const char *word); /* quoted, escaped and shortened */
Shown show_point(Point3 point);
Shown show_vector(Vector vector);
Shown show_matrix(Matrix matrix);

/* Describes the call that comes next, and forgets any suspicion. */
__attribute__((format(printf, 1, 2))) void calling(const char *pattern, ...);

/* If `sign` holds and this call's result then fails a check, the feedback gives `mistake`: a short
 * name, a full stop, and advice. The first suspicion that holds wins. */
void suspect(bool sign, const char *mistake);

/* Fails the test with a message, and does not return. */
__attribute__((format(printf, 1, 2))) _Noreturn void fail(const char *pattern, ...);

/* Fails the test, showing both values and a caret under their first difference. `what` names the
 * part of the result that they are, or is NULL for all of it. */
_Noreturn void fail_comparison(const char *what, const char *expected, const char *actual);

/* Equal to 9 digits, or within 1e-9 for numbers below 1. NaN is near nothing. */
bool near(double actual, double expected);
bool near_point(Point3 actual, Point3 expected);
bool near_vector(Vector actual, Vector expected);
bool near_matrix(Matrix actual, Matrix expected);
Matrix transposed(Matrix matrix);

/* Suspects the mistakes that any wrong number can show: no initial value, too few digits. */
void suspect_number(double actual, double expected);

void expect_number(double actual, double expected);
void expect_count(const char *what, uint64_t actual, uint64_t expected);
void expect_bool(bool actual, bool expected);
void expect_status(Status actual, Status expected);
void expect_text(const char *what, const char *actual, const char *expected);
void expect_point(const char *what, Point3 actual, Point3 expected);
void expect_vector(Vector actual, Vector expected);
void expect_matrix(Matrix actual, Matrix expected);

/* Fails unless `actual` is a terminated string from malloc. Call it before reading the string. */
void expect_new_string(const char *actual);

/* Checks a string from malloc, and frees it. */
void expect_word(char *actual, const char *expected);

#endif
