/* Answers to try the exercises' tests on: the solutions, and the changes to them that
 * tests/selfcheck/<set>.ini describes. A section there is one answer:
 *
 *     [forgets the terminator]
 *     exercise: derivation
 *     replace: *end = '\0';       found in the solution whatever the white space; may be repeated
 *     with:
 *     state: failed               the default
 *     says: no '\0' in it         occurs in the feedback; may be repeated
 *     never: Likely cause         does not
 *     cause: Name. Advice.        makes it a known mistake: see grader/core/catalog/causes.h
 *
 * `like: TITLE` takes the cause of that answer. `body:` gives a whole file instead, and `helper:` a
 * second file beside it. */
#ifndef TESTS_ANSWERS_H
#define TESTS_ANSWERS_H

#include "scratch.h"

typedef struct {
    const char *exercise, *source, *helper, *state, *cause;
    const char *says[4], *never;
} Answer;

/* The titles of the answers to an exercise, or with NULL to all of a set. */
List answer_titles(const char *set, const char *exercise);
Answer answer_load(const char *set, const char *title);

/* `source` with the first occurrence of `old`, white space aside, replaced. */
const char *replace_code(const char *source, const char *old, const char *replacement);

/* Lays out a student's project in the test's folder, with the solutions in lab/. Everything else
 * is linked to the real project. */
void lay_out_solved_lab(void);

/* Runs the program behind the make targets in that project. */
PRINTF_LIKE(1, 2) Outcome lab(const char *arguments, ...);

#endif
