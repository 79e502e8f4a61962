/* make view-NAME and make picture, which run the `lsystems` program on the student's code. */
#ifndef STUDENT_VIEWING_H
#define STUDENT_VIEWING_H

#include "session.h"

/* Both take an exercise's name, for its example. With NULL the variable SYSTEM names a system. */
int command_view(Session *session, const char *name);
int command_picture(Session *session, const char *name);

/* Draws the last picture that was asked for again. It does nothing if there has been none. */
void picture_refresh(Session *session);

/* A number that changes with the file of that picture's system. */
uint64_t picture_stamp(const Session *session);

/* Builds the answers for the viewer. The file is replaced only if it would differ. */
int command_library(Session *session, const char *path);

#endif
