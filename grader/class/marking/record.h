/* Everything that testing found out about one upload, whoever handed it in and whenever. */
#ifndef MARKING_RECORD_H
#define MARKING_RECORD_H

#include "mark_sheet.h"

typedef enum {
    RECORD_GRADED,
    RECORD_REFUSED, /* over a cap or unreadable: a person must grade it */
    RECORD_FAULT    /* of the machine or the grader: another run may mend it */
} RecordStatus;

typedef struct {
    const Assignment *assignment;
    const Upload *upload;
    RecordStatus status;
    Remarks remarks;  /* on the upload. The student sees them too */
    DigestText files; /* changes with the files that were graded */
    MarkSheet sheet;  /* it has marks only if the status is RECORD_GRADED */
} Record;

/* Grades an upload, and writes the files that were graded under `sources`. */
Record record_make(ClassTests *tests, const Upload *upload, const char *sources);

/* A record travels from the process that made it as a file. One that is missing reads as a fault.
 */
bool record_save(const Record *record, const char *path);
Record record_load(const Assignment *assignment, const Upload *upload, const char *path);
void record_free(Record *record);

const char *record_status_name(RecordStatus status);

/* These two are for a record with the status RECORD_GRADED. */
const Mark *record_mark(const Record *record, const Exercise *exercise);
Points record_points(const Record *record, const Exercise *exercise);

#endif
