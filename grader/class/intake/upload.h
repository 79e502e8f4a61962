/* What one student or group handed in, and all that a class did. */
#ifndef INTAKE_UPLOAD_H
#define INTAKE_UPLOAD_H

#include "grader/class/common/remarks.h"
#include "owner.h"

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
    Remarks remarks;
    bool refused; /* it is over a cap; the remarks say which */
} Upload;

typedef struct {
    Layout layout;
    Upload *uploads; /* by name */
    size_t count;
    List ignored; /* files that are nobody's upload */
} Download;

void upload_free(Upload *upload);

#endif
