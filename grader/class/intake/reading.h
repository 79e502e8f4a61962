/* From an upload, as untidy as it may be, to the files that are graded. */
#ifndef INTAKE_READING_H
#define INTAKE_READING_H

#include "submission.h"

/* Never fails. What is wrong with the upload is in the remarks, and perhaps found.refused. */
Submission submission_read(const Upload *upload, const Assignment *assignment);

#endif
