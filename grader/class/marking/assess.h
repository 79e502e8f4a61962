/* Gives a submission a mark for each exercise, and remembers it by all that it depends on. */
#ifndef MARKING_ASSESS_H
#define MARKING_ASSESS_H

#include "grader/class/intake/submission.h"
#include "mark.h"
#include "rig.h"

typedef struct {
    Mark *marks; /* one for each exercise of the catalog; only those that the rig tests are set */
    size_t count;
    size_t fresh; /* how many were not remembered */
    Text fault;   /* of the machine or the project. Then the marks mean nothing */
} Assessment;

/* A fault is never remembered. A solution that fails is one, hence the choice. */
typedef enum { REMEMBER_ALL, REMEMBER_PASSES } Memory;

Assessment assess(Rig *rig, const Submission *submission, Memory memory);
void assessment_free(Assessment *assessment);

#endif
