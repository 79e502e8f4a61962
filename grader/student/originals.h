/* Where the given files of lab/ can be found as they were handed out. */
#ifndef STUDENT_ORIGINALS_H
#define STUDENT_ORIGINALS_H

#include "session.h"

/* The given files under `folder`, relative to it: the sources of given/, and each set's header. */
List given_files(const Session *session, const char *folder);

/* A new string: a folder that is laid out like lab/. A kit brings it along, a git checkout has it
 * in its last commit, and any other copy is taken to be untouched when this is first called. NULL
 * if it cannot be made. */
char *originals_folder(const Session *session);

#endif
