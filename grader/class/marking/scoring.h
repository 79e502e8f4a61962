/* From one run of an exercise's tests to a mark.
 *
 * A hidden test repeats the public test of the same name on generated inputs, and a test counts if
 * both pass. So a slip that the public test finds costs nothing more, while an answer that only
 * knows the public cases earns nothing for them. A slip can also get past one public test by luck,
 * so an answer that already fails a public test is forgiven one hidden failure. */
#ifndef MARKING_SCORING_H
#define MARKING_SCORING_H

#include "mark.h"
#include "student_build.h"

/* Runs an exercise's tests on a library made from the student's work. */
Mark score_exercise(StudentBuild *build, const Exercise *exercise, const char *library);

#endif
