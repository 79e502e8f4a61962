/* Splits what a course platform hands out, or a folder, into one upload for each student. */
#ifndef INTAKE_DOWNLOAD_H
#define INTAKE_DOWNLOAD_H

#include "grader/class/remarks.h"
#include "grader/core/catalog.h"
#include "names.h"

#include <stdint.h>

/* The caps on one upload. */
enum {
    MOST_UPLOAD_MEGABYTES = 256,    /* for one archive as it is */
    MOST_UNPACKED_MEGABYTES = 1024, /* for all that the archives hold */
    MOST_ENTRIES = 50000,
    DEEPEST_NESTING = 3, /* of archives in archives */
    MOST_SOURCE_MEGABYTES = 1,
    MOST_SOURCES_MEGABYTES = 32,
    MOST_SOURCES = 2000
};

typedef struct {
    Owner owner;
    char *folder_name; /* safe, and unique in the class */
    List names, paths; /* its files and folders: as the student named them, and where they are */
    uint64_t bytes;
    List concerns;
    bool refused; /* it is over a cap; `concerns` says which */
} Upload;

typedef struct {
    Layout layout;
    Upload *uploads; /* by name */
    size_t count;
    List ignored; /* files that are nobody's upload */
} Download;

typedef struct {
    const char *input;
    Layout layout;     /* LAYOUT_UNKNOWN to tell from the names */
    const char *spool; /* an empty folder for the entries of an archive */
    const char *skip;  /* the real path of a folder that is no upload: the results */
    const Catalog *catalog;
} DownloadSource;

/* On failure says why in `error`. Free `download` in both cases. */
bool download_open(Download *download, const DownloadSource *source, Text *error);
void download_free(Download *download);

#endif
