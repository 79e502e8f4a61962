/* Help with one exercise: make hint-NAME and make debug-NAME. */
#ifndef STUDENT_HELP_H
#define STUDENT_HELP_H

#include "session.h"

int command_hint(Session *session, const char *name);
int command_debug(Session *session, const char *name);

#endif
