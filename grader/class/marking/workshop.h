/* One submission, laid out and built in a box of its own. Nothing that is made here outlives it. */
#ifndef MARKING_WORKSHOP_H
#define MARKING_WORKSHOP_H

#include "grader/class/intake/submission.h"
#include "grader/class/sandbox/box.h"
#include "mark.h"
#include "rig.h"

typedef struct {
    Rig *rig;
    Box box;
    Enclosure enclosure;
    Builder builder; /* its `fault` is that of the whole workshop */
    Work work;
} Workshop;

/* False after a fault. Close the workshop in both cases, and do not move it in between. */
bool workshop_open(Workshop *workshop, Rig *rig, const Submission *submission);
void workshop_close(Workshop *workshop);

/* Runs an exercise's tests on a library made from the work. In attempt.c. */
Mark attempt(Workshop *workshop, const Exercise *exercise, const char *library);

/* Sets the exercise's entry of `marks`, whose earlier entries are set. In fairness.c. */
void mark_exercise(Workshop *workshop, const Exercise *exercise, Mark *marks);

/* Adds what a person should know about the code, whatever its marks. In suspicion.c. */
void add_suspicions(const Workshop *workshop, const Submission *submission, List *concerns);

#endif
