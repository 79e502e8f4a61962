/* Runs one test program in the sandbox, and decides whose doing it is when that goes wrong. */
#ifndef MARKING_TEST_RUN_H
#define MARKING_TEST_RUN_H

#include "grader/core/testing/verdict.h"
#include "student_build.h"

/* Adds every test of the exercise, of all suites, to a verdict that verdict_start began.
 * False after a fault, which is then the build's. */
bool test_run(StudentBuild *build, const char *library, Verdict *verdict, List *concerns);

#endif
