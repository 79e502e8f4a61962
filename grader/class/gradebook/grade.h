/* One student's points: what the tests gave, less lateness, with the instructor's adjustments.
 * Each output is made from these. */
#ifndef GRADEBOOK_GRADE_H
#define GRADEBOOK_GRADE_H

#include "grader/class/marking/record.h"
#include "roster.h"

typedef enum {
    DELIVERY_SENT,
    DELIVERY_UNCHANGED, /* the gradebook has it already */
    DELIVERY_KEPT,      /* the gradebook has another, which a person decided */
    DELIVERY_HELD,      /* until a person settles its holds */
    DELIVERY_LEFT_OUT   /* the run sends other students only */
} Delivery;

typedef struct {
    const Student *student;
    const Record *record;
    const Assignment *assignment;
    bool tested;                   /* its exercises have marks */
    bool has_total;                /* it was tested, or a person set the total */
    Points earned, penalty, total; /* on the course's scale, as all points are unless scaled */
    Points scale;                  /* a full score in the gradebook */
    bool late;
    unsigned days_late; /* 0 if that is not known */
    Remarks remarks;
    Delivery delivery;
    char *in_gradebook; /* the row's grade before this run, or "" */
    char *change;       /* how and why it differs from the last run's, or NULL */
} Grade;

/* Its delivery is as if the gradebook were empty. */
Grade grade_make(const Student *student, const Record *record, Points scale);
void grade_free(Grade *grade);

/* For a tested grade, with its adjustment if it has one. */
Points grade_points(const Grade *grade, const Exercise *exercise);

/* Points on the gradebook's scale. */
Points grade_scaled(const Grade *grade, Points points);

/* The sentences on lateness and adjustments, with points of a full score of `scale`. */
List grade_steps(const Grade *grade, Points scale);

/* The words by which a later run knows those sentences. */
#define TOTAL_SET "total set to "
#define LATE_STEP "Late: "
#define ADJUSTED_STEP "Adjusted by the instructor ("

/* All the reasons for a person to look at it. */
List grade_checks(const Grade *grade);

const char *delivery_name(Delivery delivery);

#endif
