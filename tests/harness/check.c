/* Failing a test, and checking numbers, points and matrices. */
#include "check.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char UNINITIALISED[] =
    "A variable with no value. A local variable starts out as garbage, not as zero. Give it a "
    "value before you read it or add to it; `= {0}` clears a whole struct.";

void calling(const char *pattern, ...) {
    Notes *notes = &guard_journal()->notes;
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(notes->call, sizeof notes->call, pattern, arguments);
    va_end(arguments);
    notes->mistake[0] = '\0';
}

void suspect(bool sign, const char *mistake) {
    Notes *notes = &guard_journal()->notes;
    if (sign && mistake && !notes->mistake[0])
        snprintf(notes->mistake, sizeof notes->mistake, "%s", mistake);
}

_Noreturn void fail(const char *pattern, ...) {
    Notes *notes = &guard_journal()->notes;
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(notes->assertion, sizeof notes->assertion, pattern, arguments);
    va_end(arguments);
    cr_assert_fail("%s", notes->assertion);
    abort();
}

_Noreturn void fail_comparison(const char *what, const char *expected, const char *actual) {
    int same = 0;
    while (expected[same] && expected[same] == actual[same])
        same++;
    fail("%s%sExpected: %s\nActual:   %s\n          %*s^", what ? what : "", what ? "\n" : "",
         expected, actual, same, "");
}

bool near(double actual, double expected) {
    return actual == expected || fabs(actual - expected) <= 1e-9 * fmax(1, fabs(expected));
}

bool near_point(Point3 actual, Point3 expected) {
    return near(actual.x, expected.x) && near(actual.y, expected.y) && near(actual.z, expected.z);
}

bool near_vector(Vector actual, Vector expected) {
    bool same = actual.size == expected.size;
    for (size_t i = 0; same && i < expected.size; i++)
        same = near(actual.at[i], expected.at[i]);
    return same;
}

bool near_matrix(Matrix actual, Matrix expected) {
    bool same = actual.rows == expected.rows && actual.cols == expected.cols;
    for (size_t row = 0; same && row < expected.rows; row++)
        for (size_t col = 0; same && col < expected.cols; col++)
            same = near(actual.at[row][col], expected.at[row][col]);
    return same;
}

Matrix transposed(Matrix matrix) {
    Matrix result = {.rows = matrix.cols, .cols = matrix.rows};
    for (size_t row = 0; row < MAX_DIM; row++)
        for (size_t col = 0; col < MAX_DIM; col++)
            result.at[col][row] = matrix.at[row][col];
    return result;
}

void suspect_number(double actual, double expected) {
    if (near(actual, expected))
        return;
    /* The compiler fills variables that have no value with bytes that read as such a number. */
    suspect(isfinite(actual) && fabs(actual) > 1e290, UNINITIALISED);
    suspect(isnan(actual),
            "Not a number. NaN comes from 0 / 0, from the root of a negative number, "
            "or from a variable that was never given a value.");
    suspect(fabs(actual - expected) < 2e-3 * fmax(1, fabs(expected)),
            "Too few digits. The answer is close, but 9 digits must agree. Use M_PI for pi, and "
            "`double` everywhere, never `float`.");
}

void expect_number(double actual, double expected) {
    suspect_number(actual, expected);
    if (!near(actual, expected))
        fail_comparison(NULL, show_number(expected).text, show_number(actual).text);
}

void expect_count(const char *what, uint64_t actual, uint64_t expected) {
    if (actual != expected)
        fail_comparison(what, show("%" PRIu64, expected).text, show("%" PRIu64, actual).text);
}

void expect_bool(bool actual, bool expected) {
    if (actual != expected)
        fail_comparison(NULL, expected ? "true" : "false", actual ? "true" : "false");
}

void expect_status(Status actual, Status expected) {
    if (actual != expected)
        fail_comparison(NULL, status_name(expected), status_name(actual));
}

void expect_text(const char *what, const char *actual, const char *expected) {
    if (strcmp(actual, expected) != 0)
        fail_comparison(what, expected, actual);
}

void expect_point(const char *what, Point3 actual, Point3 expected) {
    if (near_point(actual, expected))
        return;
    suspect_number(actual.x, expected.x);
    suspect_number(actual.y, expected.y);
    suspect_number(actual.z, expected.z);
    fail_comparison(what, show_point(expected).text, show_point(actual).text);
}

void expect_vector(Vector actual, Vector expected) {
    if (near_vector(actual, expected))
        return;
    suspect(actual.size > MAX_DIM || (actual.size == 0 && actual.at[0] != 0),
            "The size is not set. A Vector carries its own size, so set the result's `size` too.");
    for (size_t i = 0; actual.size == expected.size && i < expected.size; i++)
        suspect_number(actual.at[i], expected.at[i]);
    fail_comparison(NULL, show_vector(expected).text, show_vector(actual).text);
}

void expect_matrix(Matrix actual, Matrix expected) {
    if (near_matrix(actual, expected))
        return;
    suspect(actual.rows > MAX_DIM || actual.cols > MAX_DIM ||
                (expected.rows && !(actual.rows && actual.cols)),
            "The shape is not set. A Matrix carries its own shape, so set the result's `rows` and "
            "`cols` too.");
    if (actual.rows != expected.rows || actual.cols != expected.cols)
        fail_comparison(NULL, show_matrix(expected).text, show_matrix(actual).text);
    Shown first = {""};
    for (size_t row = 0; row < expected.rows; row++) {
        for (size_t col = 0; col < expected.cols; col++) {
            suspect_number(actual.at[row][col], expected.at[row][col]);
            if (!first.text[0] && !near(actual.at[row][col], expected.at[row][col]))
                first = show("The first wrong entry is at[%zu][%zu].", row, col);
        }
    }
    fail_comparison(first.text, show_matrix(expected).text, show_matrix(actual).text);
}
