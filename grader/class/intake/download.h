/* Splits what a course platform hands out, or a folder, into one upload for each student. */
#ifndef INTAKE_DOWNLOAD_H
#define INTAKE_DOWNLOAD_H

#include "grader/core/catalog/catalog.h"
#include "upload.h"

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

/* Adds an upload that the platform does not have: a file or folder, or nothing if `path` is NULL.
 * Returns its index. */
size_t download_add(Download *download, const char *folder_name, const char *path);

#endif
