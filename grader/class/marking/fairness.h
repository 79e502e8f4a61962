/* A mistake costs points once: an exercise that depends on a failing one is also tried on the
 * solutions, and keeps the better mark. */
#ifndef MARKING_FAIRNESS_H
#define MARKING_FAIRNESS_H

#include "mark.h"
#include "student_build.h"

/* Sets the exercise's entry of `marks`, whose earlier entries are set. */
void mark_exercise(StudentBuild *build, const Exercise *exercise, Mark *marks);

#endif
