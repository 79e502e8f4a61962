/* Making up uploads, grading them and reading the results, in the test's own folder. */
#ifndef TESTS_GRADER_CLASS_H
#define TESTS_GRADER_CLASS_H

#include "tests/support/answers.h"
#include "tests/support/machine.h"

#include <criterion/criterion.h>
#include <jansson.h>

/* A course that is quick to grade: r2d for 5 points, and the degree_to_rad that it needs for 3. */
#define SMALL_COURSE "seed: test\ngraded: degree_to_rad r2d\n"

const char *solution(const char *exercise);

/* A file that includes the set's header and the usual ones of the system, and then has `code`. */
const char *answer_with(const char *code);

/* Writes class/STUDENT/EXERCISE.c. */
void hand_in(const char *student, const char *exercise, const char *source);

typedef struct {
    const char *name, *contents;
} Entry;

/* Writes an archive of the `kind` that a file's ending names. The entries end with {0}. */
void write_archive(const char *name, const char *kind, const Entry *entries);

/* The command that grades with `course` into results/. Add its input and other options.
 * The built tests are shared among all tests, but no mark is. */
const char *grader(const char *course);

/* Runs that command, and fails the test unless it exits with 0. */
Outcome grade(const char *course, const char *arguments);

/* Writes class/PREFIX_assignsubmission_file/ with r2d, and with degree_to_rad if `whole`. */
void hand_in_at_moodle(const char *prefix, bool whole);

/* Grades class/ with this worksheet, and returns the one to upload without its byte-order mark. */
const char *fill(const char *course, const char *worksheet, const char *options);

/* Fails the test unless the run exits with 1 and says `cause`. */
void assert_refused(const char *course, const char *arguments, const char *cause);

/* The names in results/feedback.zip, one a line. */
const char *feedback_files(void);

/* A student in results/results.json, by id. */
json_t *student(const char *id);
json_t *result_of(const char *id, const char *exercise);
double number_in(json_t *object, const char *key);

/* The sentences of a student's "notes" or "check". */
const char *remarks(const char *id, const char *key);

void assert_total(const char *id, double total);
void assert_delivery(const char *id, const char *delivery);
void assert_unflagged(const char *id);

#endif
