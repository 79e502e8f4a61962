/* For those who study alone: make solution-NAME and make reset-NAME. */
#ifndef STUDENT_STUDY_H
#define STUDENT_STUDY_H

#include "session.h"

int command_solution(Session *session, const char *name);
int command_reset(Session *session, const char *name);

#endif
