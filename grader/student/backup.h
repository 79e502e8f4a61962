/* Keeps a copy of a student's file before a command replaces it. */
#ifndef STUDENT_BACKUP_H
#define STUDENT_BACKUP_H

#include "lsystems/support/text.h"

/* A new string: the path of the copy of `contents`, which is named after `path` and never takes an
 * older copy's place. NULL on failure, with the cause in errno. */
char *backup_write(const char *path, const Text *contents);

#endif
