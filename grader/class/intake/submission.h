/* The files of an upload that are the student's own work, laid out as in lab/. */
#ifndef INTAKE_SUBMISSION_H
#define INTAKE_SUBMISSION_H

#include "gather.h"
#include "grader/class/common/assignment.h"
#include "grader/core/compiler/digest.h"

typedef struct {
    char *path; /* under lab/, and never outside it: "practical/derivation.c" */
    const Source *source;
} PlacedFile;

typedef struct {
    SourceList found;
    PlacedFile *files;
    size_t count;
    List edited; /* given files that the student changed, to no effect */
    Remarks remarks;
} Submission;

void submission_free(Submission *submission);

/* Changes exactly when one of the files or its place does. */
DigestText submission_digest(const Submission *submission);

/* Writes the files under `folder`. False leaves the cause in errno. */
bool submission_write(const Submission *submission, const char *folder);

/* The file at `path` under lab/, or NULL. */
const PlacedFile *submission_at(const Submission *submission, const char *path);

/* Takes `path`. */
void submission_place(Submission *submission, char *path, const Source *source);

/* Whether the last folder in `folder`, which ends in a slash, is `name`. */
bool folder_is(const char *folder, const char *name);

#endif
