/* A start on the adjustments file: a row for each student who needs a person. Its columns after the
 * fourth are for reading, and --adjust ignores them. */
#ifndef OUTPUT_TEMPLATE_H
#define OUTPUT_TEMPLATE_H

#include "grader/class/gradebook/grade.h"

void template_start(Text *out);

/* Adds nothing for a grade that needs nobody. */
void template_add_grade(Text *out, const Grade *grade);
void template_add_student(Text *out, const Student *student, const char *total, const char *why);

#endif
