/* Given files that a student has changed by accident: a warning, and make restore. */
#ifndef STUDENT_RESTORE_H
#define STUDENT_RESTORE_H

#include "session.h"

/* Prints nothing if all are as they were. */
void warn_of_changed_given(const Session *session);

int command_restore(Session *session, const char *unused);

#endif
