/* Criterion tests that a student has written. They run under the guard, and earn nothing. */
#ifndef STUDENT_OWN_TESTS_H
#define STUDENT_OWN_TESTS_H

#include "session.h"

/* Runs those that belong to the exercise on the work as it was built last, and prints how they
 * went. It prints nothing if there are none. */
void run_own_tests(Session *session, const Exercise *exercise);

/* The exercise that a file of tests is named after, as derivation_test.c is. NULL if none. */
const Exercise *exercise_tested_by(const Catalog *catalog, const char *file_name);

#endif
