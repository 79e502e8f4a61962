/* Tells a student's files from the project's, which an upload of a whole checkout is full of:
 * tests/ and solutions/ hold files with the very names of the answers. */
#ifndef INTAKE_PROJECT_H
#define INTAKE_PROJECT_H

#include "submission.h"

/* Marks in `own`, one for each source, those that are not part of the project. */
void find_own_sources(Submission *submission, const Assignment *assignment, bool *own);

#endif
