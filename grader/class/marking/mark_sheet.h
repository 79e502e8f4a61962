/* Gives a submission a mark for each exercise, and remembers it by all that it depends on. */
#ifndef MARKING_MARK_SHEET_H
#define MARKING_MARK_SHEET_H

#include "class_tests.h"
#include "grader/class/intake/submission.h"
#include "mark.h"

typedef struct {
    Mark
        *marks; /* one for each exercise of the catalog; only those that the course tests are set */
    size_t count;
    size_t fresh; /* how many were not remembered */
    Text fault;   /* of the machine or the project. Then the marks mean nothing */
} MarkSheet;

/* A fault is never remembered. A solution that fails is one, hence the choice. */
typedef enum { REMEMBER_ALL, REMEMBER_PASSES } Memory;

MarkSheet mark_submission(ClassTests *tests, const Submission *submission, Memory memory);
void mark_sheet_free(MarkSheet *sheet);

#endif
