/* The instructor's decisions, from the file after --adjust. docs/grading.md describes it. */
#ifndef GRADEBOOK_ADJUSTMENTS_H
#define GRADEBOOK_ADJUSTMENTS_H

#include "grader/class/common/assignment.h"

typedef enum {
    ADJUST_TOTAL,
    ADJUST_ADD,
    ADJUST_EXERCISE,
    ADJUST_LATE,
    ADJUST_ACCEPT,
    ADJUST_FILES,
    ADJUST_SAME_AS,
    ADJUST_NOTE /* a row with nothing but a comment */
} AdjustmentKind;

typedef struct {
    size_t row; /* in its file, from 1 */
    char *id, *comment;
    char *value; /* as written; for ADJUST_FILES a real path */
    AdjustmentKind kind;
    const Exercise *exercise;
    Points points; /* on the course's scale */
    unsigned days;
} Adjustment;

typedef struct {
    const char *path;
    Adjustment *items;
    size_t count;
    bool guessed_encoding;
} Adjustments;

/* On failure names every wrong row in `error`. Free `adjustments` in both cases. */
bool adjustments_read(Adjustments *adjustments, const char *path, const Assignment *assignment,
                      Text *error);
void adjustments_free(Adjustments *adjustments);

/* As the column `what` spells it. */
const char *adjustment_what(const Adjustment *adjustment);

#endif
