/* Reads the small text files that declare exercises and courses:
 *
 *     # a comment
 *     key: value, which may go on
 *       over indented lines
 *     [section]
 *     key = value
 */
#ifndef CORE_INI_H
#define CORE_INI_H

#include "lsystems/support/text.h"

typedef struct {
    char *section; /* "" before the first */
    char *key;     /* in lower case; NULL for the line that opens a section */
    char *value;
    unsigned line;
} IniEntry;

typedef struct {
    IniEntry *entries;
    size_t count;
} Ini;

/* On failure adds "NAME:LINE: what is wrong" to `error`. Free `ini` in both cases. */
bool ini_parse(Ini *ini, const char *name, const char *contents, Text *error);
bool ini_read(Ini *ini, const char *path, Text *error);
void ini_free(Ini *ini);

#endif
