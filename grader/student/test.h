/* make test and make test-NAME. */
#ifndef STUDENT_TEST_H
#define STUDENT_TEST_H

#include "session.h"

int command_test(Session *session, const char *name);

#endif
