/* Students whose answers fail in the same way, which shows what to teach again. */
#ifndef OUTPUT_FAILURE_GROUPS_H
#define OUTPUT_FAILURE_GROUPS_H

#include "grader/class/gradebook/grade.h"

typedef struct {
    const Exercise *exercise;
    char *symptom;
    char *example; /* the first student's feedback */
    Text links;    /* HTML: one to each student's code */
    size_t students;
    const Upload *first_upload;
    bool shared; /* by more than one upload */
} FailureGroup;

/* Start with zeros. */
typedef struct {
    FailureGroup *groups;
    size_t count;
} FailureGroups;

void failure_groups_add(FailureGroups *groups, const Grade *grade);

/* Sorts them, the largest first, and adds them as a section of the class page. */
void failure_groups_show(Text *page, FailureGroups *groups);
void failure_groups_free(FailureGroups *groups);

#endif
