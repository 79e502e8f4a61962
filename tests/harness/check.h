/* What an exercise's tests are written with. A case has two steps:
 *
 *     calling("degree_to_rad(180)");                     says what is tried, in case it crashes
 *     expect_number(degree_to_rad(180), 3.14159265359);  fails the Criterion test, showing both
 *
 * A test may go on after an expect_ function has failed it, so it must not rely on what was
 * checked. Criterion's own cr_assert and cr_expect work as well. Put the simplest test first. */
#ifndef HARNESS_CHECK_H
#define HARNESS_CHECK_H

#include "failure.h"
#include "guard.h"
#include "heap.h"
#include "show.h"

#include "lab/given/status.h"

#include <criterion/criterion.h>
#include <stdlib.h>

/* A test frees what the code under test returns, and that must be on record. */
#define free(block) lab_heap_free(block)

/* A copy on the heap, where a read past its end is caught. The tests' own variables are not
 * watched. */
void *watched_copy(const void *items, size_t size);

/* Cuts an array from array_reserve down to its items, so that a read past them is caught. */
void *without_spare_room(void *items, size_t count, size_t *capacity, size_t item_size);

/* Equal to 9 digits, or within 1e-9 for numbers below 1. NaN is near nothing. */
bool near(double actual, double expected);
bool near_point(Point3 actual, Point3 expected);
bool near_vector(Vector actual, Vector expected);
bool near_matrix(Matrix actual, Matrix expected);
Matrix transposed(Matrix matrix);

/* How far a result is from the right one, as a share of it, in its worst number. */
double error_of(double actual, double expected);
double error_of_point(Point3 actual, Point3 expected);

/* Suspects too few digits if that error is small. */
void suspect_rounding(double error);
void suspect_number(double actual, double expected);

void expect_number(double actual, double expected);
void expect_count(const char *what, uint64_t actual, uint64_t expected);
void expect_bool(bool actual, bool expected);
void expect_status(Status actual, Status expected);
void expect_text(const char *what, const char *actual, const char *expected);
void expect_point(const char *what, Point3 actual, Point3 expected);
void expect_vector(Vector actual, Vector expected);
void expect_matrix(Matrix actual, Matrix expected);

/* Ends the test unless `actual` is a terminated string from malloc, and so safe to read. */
void expect_new_string(const char *actual);

/* Checks a string from malloc, and frees it. */
void expect_word(char *actual, const char *expected);

#endif
