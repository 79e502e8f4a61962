/* One submission, laid out and built in a box of its own. Nothing that is made here outlives it. */
#ifndef MARKING_STUDENT_BUILD_H
#define MARKING_STUDENT_BUILD_H

#include "grader/class/intake/submission.h"
#include "grader/class/sandbox/box.h"

#include "class_tests.h"

typedef struct {
    ClassTests *tests;
    Box box;
    Enclosure enclosure;
    Builder builder; /* its `fault` is that of the whole build */
    Work work;
} StudentBuild;

/* False after a fault. Close the build in both cases, and do not move it in between. */
bool student_build_open(StudentBuild *build, ClassTests *tests, const Submission *submission);
void student_build_close(StudentBuild *build);

#endif
