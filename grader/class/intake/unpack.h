/* Reads the entries of an archive: zip, tar, 7z or rar, whatever its name says. Nothing is ever
 * written under a name that an archive gives, so no entry can land outside a folder.
 * The locale's LC_CTYPE must be UTF-8, or libarchive drops names that are not ASCII. */
#ifndef INTAKE_UNPACK_H
#define INTAKE_UNPACK_H

#include "lsystems/support/text.h"

#include <stdint.h>

typedef enum { ENTRY_FILE, ENTRY_FOLDER, ENTRY_OTHER /* a link, a device or the like */ } EntryKind;

typedef struct {
    struct archive *reader;
    /* The current entry. */
    char *path; /* UTF-8, with / between its parts and none at the start */
    EntryKind kind;
    uint64_t size; /* as the archive declares it */

    Text damage; /* why an entry, or the rest of the archive, could not be read */
} Archive;

/* Neither fails: what is no archive has no entries, and `damage` says so. */
void archive_from_file(Archive *archive, const char *path);
void archive_from_bytes(Archive *archive, const Text *bytes);

/* Moves to the next entry. False at the end. */
bool archive_next(Archive *archive);

typedef enum { TAKEN, TAKEN_TOO_LARGE, TAKEN_DAMAGED } Taken;

/* Appends the current entry's contents to `out`, and gives up after `limit` bytes. */
Taken archive_take(Archive *archive, size_t limit, Text *out);

void archive_end(Archive *archive);

#endif
