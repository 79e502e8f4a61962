/* A student's own files besides the answers. */
#ifndef INTAKE_HELPERS_H
#define INTAKE_HELPERS_H

#include "submission.h"

/* Adds the C files beside the answers, and whatever any of them includes. */
void add_helpers(Submission *submission, const Assignment *assignment, const bool *own);

#endif
