/* make submit. */
#ifndef STUDENT_SUBMIT_H
#define STUDENT_SUBMIT_H

#include "session.h"

int command_submit(Session *session, const char *unused);

#endif
