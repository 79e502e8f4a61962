/* Writes all the results in one pass, with one grade in memory at a time. */
#ifndef OUTPUT_RESULTS_H
#define OUTPUT_RESULTS_H

#include "class_page.h"
#include "feedback_zip.h"
#include "grader/class/gradebook/worksheet.h"

#include <stdio.h>

typedef struct {
    const char *folder;
    const Assignment *assignment;
    const ClassNotes *notes;
    const Worksheet *worksheet; /* or NULL */
    const Download *download;

    Tally tally;
    ClassRows rows;
    Text grades;
    FILE *json;
    FeedbackZip zip;
    int failure; /* the errno of the first write that failed */
} Results;

/* Set the first five fields before. `folder` has an empty reports/code/ and the sources/ in it. */
void results_start(Results *results);
void results_add(Results *results, const Grade *grade);

/* False, with the cause in errno, if anything could not be written. Frees all but the tally. */
bool results_finish(Results *results);

#endif
