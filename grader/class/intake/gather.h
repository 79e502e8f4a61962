/* Finds every source file in an upload, through folders and archives, and reads it into memory. */
#ifndef INTAKE_GATHER_H
#define INTAKE_GATHER_H

#include "names.h"
#include "upload.h"

typedef struct {
    char *path;   /* in the upload. An archive counts as a folder */
    char *folder; /* the part of it up to and with the last slash, or "" */
    SourceName name;
    Text contents;        /* as a compiler can read them */
    const char *encoding; /* what they were converted from, or NULL */
} Source;

typedef struct {
    Source *sources; /* by path */
    size_t count;
    List others;  /* the names of some files that are no sources */
    bool refused; /* over a cap, or not readable here: it must not be graded */
} SourceList;

SourceList gather(const Upload *upload, Remarks *remarks);
void source_list_free(SourceList *found);

#endif
