/* The rows of `make doctor` that take a compiler to find out. lsystems/tools/doctor.sh has the
 * rest.
 */
#ifndef STUDENT_DOCTOR_H
#define STUDENT_DOCTOR_H

#include "session.h"

int command_doctor(Session *session, const char *unused);

#endif
