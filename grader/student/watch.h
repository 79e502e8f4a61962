/* make watch. */
#ifndef STUDENT_WATCH_H
#define STUDENT_WATCH_H

#include "session.h"

int command_watch(Session *session, const char *name);

#endif
