/* Picks the file for each exercise when an upload has none, one or several that could be it. */
#ifndef INTAKE_CHOOSE_H
#define INTAKE_CHOOSE_H

#include "submission.h"

/* Picks each exercise's file, and unmarks all that are named after one. */
void choose_answers(Submission *submission, const Assignment *assignment, bool *own);

#endif
