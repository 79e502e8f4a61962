/* make compile_commands.json, from which editors learn where the headers are. */
#ifndef STUDENT_COMPILE_COMMANDS_H
#define STUDENT_COMPILE_COMMANDS_H

#include "session.h"

int command_compile_commands(Session *session, const char *compiler);

#endif
