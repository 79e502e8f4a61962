/* What a source file includes, as the compiler lists it, and digests of those files. */
#ifndef CORE_INCLUDES_H
#define CORE_INCLUDES_H

#include "digest.h"
#include "lsystems/support/list.h"

#include <time.h>

typedef struct {
    char *path;
    uint64_t stamp;
    DigestText digest;
} FileDigest;

/* Most sources share their headers, so each is read once for as long as it stays the same. */
typedef struct {
    FileDigest *items;
    size_t count;
} FileDigests;

/* Adds a file's name and contents. A relative path starts at `root`. */
void digest_add_file(Digest *digest, FileDigests *known, const char *root, const char *path);
void file_digests_free(FileDigests *known);

/* The files in a rule for make, as the option -MMD writes it. */
List includes_parse(const char *rule);

/* Whether any of the files was saved between `start` and now. */
bool any_saved_since(const List *paths, const char *root, struct timespec start);

#endif
