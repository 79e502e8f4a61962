/* make run-NAME: a main() that the student has written in an exercise's file. */
#ifndef STUDENT_OWN_MAIN_H
#define STUDENT_OWN_MAIN_H

#include "session.h"

/* The variable ARGS holds its arguments, with spaces between them. */
int command_run_main(Session *session, const char *name);

#endif
