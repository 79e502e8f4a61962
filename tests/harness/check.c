/* Checking numbers, points and matrices. */
#include "check.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

void *watched_copy(const void *items, size_t size) {
    void *copy = malloc(size);
    if (!copy)
        abort();
    return memcpy(copy, items, size);
}

void *without_spare_room(void *items, size_t count, size_t *capacity, size_t item_size) {
    void *exact = count ? lab_heap_resize(items, count * item_size) : NULL;
    *capacity = exact ? count : *capacity;
    return exact ? exact : items;
}

bool near(double actual, double expected) {
    return actual == expected || error_of(actual, expected) <= 1e-9;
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

double error_of(double actual, double expected) {
    double error = fabs(actual - expected) / fmax(1, fabs(expected));
    return isnan(error) ? INFINITY : error;
}

double error_of_point(Point3 actual, Point3 expected) {
    return fmax(error_of(actual.x, expected.x),
                fmax(error_of(actual.y, expected.y), error_of(actual.z, expected.z)));
}

void suspect_rounding(double error) {
    suspect(error > 1e-9 && error < 2e-3,
            "Too few digits. Your results are close, but 9 digits must agree. Use M_PI for pi, and "
            "`double` everywhere, never `float`.");
}

void suspect_number(double actual, double expected) {
    suspect_rounding(error_of(actual, expected));
}

void expect_number(double actual, double expected) {
    suspect_number(actual, expected);
    if (!near(actual, expected))
        mismatch(NULL, show_number(expected).text, show_number(actual).text);
}

void expect_count(const char *what, uint64_t actual, uint64_t expected) {
    if (actual != expected)
        mismatch(what, show("%" PRIu64, expected).text, show("%" PRIu64, actual).text);
}

void expect_bool(bool actual, bool expected) {
    if (actual != expected)
        mismatch(NULL, expected ? "true" : "false", actual ? "true" : "false");
}

void expect_status(Status actual, Status expected) {
    if (actual != expected)
        mismatch(NULL, status_name(expected), status_name(actual));
}

void expect_text(const char *what, const char *actual, const char *expected) {
    if (strcmp(actual, expected) != 0)
        mismatch(what, expected, actual);
}

void expect_point(const char *what, Point3 actual, Point3 expected) {
    if (near_point(actual, expected))
        return;
    suspect_rounding(error_of_point(actual, expected));
    mismatch(what, show_point(expected).text, show_point(actual).text);
}

static bool has_no_size(size_t size) {
    return size == 0 || size > MAX_DIM;
}

void expect_vector(Vector actual, Vector expected) {
    if (near_vector(actual, expected))
        return;
    double error = 0;
    for (size_t i = 0; i < expected.size; i++)
        error = fmax(error, error_of(actual.at[i], expected.at[i]));
    suspect(expected.size && has_no_size(actual.size) && error < 1e-9,
            "The size is not set. The numbers are right, but a Vector carries its own size, so set "
            "the result's `size` too.");
    suspect_rounding(error);
    Shown sizes = show("The result's size is %zu, and must be %zu.", actual.size, expected.size);
    mismatch(actual.size != expected.size ? sizes.text : NULL, show_vector(expected).text,
             show_vector(actual).text);
}

/* As with `{2, 2, {a, b, c, d}}`, which fills the first row of MAX_DIM before the second. */
static bool is_flat_list(Matrix actual, Matrix expected) {
    bool flat = expected.rows > 1 && expected.cols < MAX_DIM;
    for (size_t i = 0; flat && i < expected.rows * expected.cols; i++)
        flat = near(actual.at[i / MAX_DIM][i % MAX_DIM],
                    expected.at[i / expected.cols][i % expected.cols]);
    return flat;
}

void expect_matrix(Matrix actual, Matrix expected) {
    if (near_matrix(actual, expected))
        return;
    bool same_shape = actual.rows == expected.rows && actual.cols == expected.cols;
    double error = 0;
    Shown first = same_shape
                      ? (Shown){""}
                      : show("The result has rows = %zu and cols = %zu. They must be %zu and %zu.",
                             actual.rows, actual.cols, expected.rows, expected.cols);
    for (size_t row = 0; row < expected.rows; row++) {
        for (size_t col = 0; col < expected.cols; col++) {
            error = fmax(error, error_of(actual.at[row][col], expected.at[row][col]));
            if (same_shape && !first.text[0] && !near(actual.at[row][col], expected.at[row][col]))
                first = show("The first wrong entry is at[%zu][%zu].", row, col);
        }
    }
    suspect(expected.rows && (has_no_size(actual.rows) || has_no_size(actual.cols)) && error < 1e-9,
            "The shape is not set. The numbers are right, but a Matrix carries its own shape, so "
            "set the result's `rows` and `cols` too.");
    suspect(same_shape && is_flat_list(actual, expected),
            "The entries are in one flat list. A row of `at` has room for 4 numbers, so give each "
            "row its own braces: {{a, b}, {c, d}}.");
    suspect_rounding(error);
    mismatch(first.text[0] ? first.text : NULL, show_matrix(expected).text,
             show_matrix(actual).text);
}
