/* A grade in the forms that other programs read. docs/grading.md describes each. */
#ifndef OUTPUT_FORMATS_H
#define OUTPUT_FORMATS_H

#include "class_notes.h"
#include "grader/class/gradebook/grade.h"

enum { RESULTS_FORMAT = 1 };

/* grades.csv. */
void grades_add_headings(Text *out, const Catalog *catalog);
void grades_add_row(Text *out, const Grade *grade);

/* results.json: all but its "students", and one of those. */
json_t *results_head(const Assignment *assignment, const ClassNotes *notes);
json_t *results_student(const Grade *grade);

#endif
