/* What the names of files in an upload mean. These functions touch no file. */
#ifndef INTAKE_NAMES_H
#define INTAKE_NAMES_H

#include <stdbool.h>

/* The name of a source file as it was meant: "Derivation (2).C.txt" is copy 2 of Derivation. */
typedef struct {
    char *stem;
    char kind; /* 'c', 'h', or 'i' for another file that C may include */
    unsigned copy;
} SourceName;

/* False, with nothing to free, if the path is not that of a source file. Else free `stem`. */
bool source_name_parse(SourceName *name, const char *path);

/* These cut an ending off, whatever its case, and return whether it was there. */
bool cut_ending(char *name, const char *ending);
bool cut_archive_endings(char *name);

bool is_archive_name(const char *path);

/* Whether a part of the path is hidden or is an archiver's litter, such as .git or __MACOSX. */
bool is_litter(const char *path);

/* A new string that is safe as a file's name: letters, digits, _ and -, and not too many. */
char *safe_name(const char *name);

#endif
