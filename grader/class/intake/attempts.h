/* Blackboard and Brightspace hand out every attempt. Only a student's last is graded. */
#ifndef INTAKE_ATTEMPTS_H
#define INTAKE_ATTEMPTS_H

#include "upload.h"

/* Also gives Blackboard's uploads the user's id and name in place of the title. */
void keep_last_attempts(Download *download);

#endif
