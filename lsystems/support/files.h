/* Files and folders. A function that returns false leaves the cause in errno. */
#ifndef SUPPORT_FILES_H
#define SUPPORT_FILES_H

#include "list.h"
#include "text.h"

#include <stdint.h>
#include <stdio.h>

/* Appends the contents to `out`. More than `limit` bytes fail with EFBIG. */
bool stream_read(FILE *stream, size_t limit, Text *out);
bool file_read(const char *path, size_t limit, Text *out);

/* A file that takes its name only once it is complete, so that a failure, a full disk or a kill
 * leaves what was there before, and nothing else. A link is followed, and a device or a pipe is
 * written in place. */
typedef struct {
    FILE *stream;
    char *path;
    bool in_place;
} AtomicFile;

bool atomic_open(AtomicFile *file, const char *path);
bool atomic_commit(AtomicFile *file);
void atomic_discard(AtomicFile *file);

/* Writes a whole file through an AtomicFile. */
bool file_write(const char *path, const char *bytes, size_t length);

bool file_exists(const char *path);
bool is_folder(const char *path);

/* A number that changes when the file is changed or replaced. 0 if there is no such file. */
uint64_t file_stamp(const char *path);

/* Makes a folder and any that are missing above it. */
bool folder_make(const char *path);

/* Makes a new private folder under TMPDIR. Returns its path, or NULL. */
char *folder_make_temporary(const char *prefix);

/* The sorted names in a folder that end in `suffix`, without those that start with a dot. */
List folder_list(const char *path, const char *suffix);

/* Removes a file, or a folder with all that is in it. Links are not followed. */
bool remove_tree(const char *path);

/* The part after the last slash. */
const char *path_name(const char *path);

/* A new string: the part before the last slash, or ".". */
char *path_folder(const char *path);

/* Whether `path` is `place` or lies in it, by their spelling alone. */
bool path_is_within(const char *path, const char *place);

/* A new string: the real path of the running program, given its argv[0]. NULL if not found. */
char *program_path(const char *argv0);

/* A new string: where the shell would find the command `name`. NULL if nowhere. */
char *find_command(const char *name);

#endif
