/* For the tools' own tests, which run in the project's root: scratch folders and commands.
 * Every string returned here lives until the test ends. */
#ifndef TESTS_SCRATCH_H
#define TESTS_SCRATCH_H

#include "lsystems/support/files.h"
#include "lsystems/support/process.h"

/* Takes a string from malloc and keeps it until the test ends. */
const char *keep(char *string);

/* The absolute path of `name` in the test's own folder. Folders above it are made. */
PRINTF_LIKE(1, 2) const char *scratch(const char *name, ...);

/* The absolute path of a file of the project. */
const char *project(const char *name);

/* The contents, or "" if there is no such file. */
const char *read_text(const char *path);

/* Writes a file and the folders above it. Returns `path`. */
const char *write_text(const char *path, const char *contents);

typedef struct {
    int status;
    const char *out, *err;
} Outcome;

/* Runs a line of sh in the test's own folder. $ROOT is the project, and its programs are on PATH.
 */
PRINTF_LIKE(1, 2) Outcome shell(const char *pattern, ...);

/* These fail the test and show the text. */
void assert_contains(const char *text, const char *part);
void assert_lacks(const char *text, const char *part);
void assert_status(Outcome outcome, int status);

#endif
