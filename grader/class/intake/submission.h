/* The files of an upload that are the student's own work, laid out as in lab/. */
#ifndef INTAKE_SUBMISSION_H
#define INTAKE_SUBMISSION_H

#include "gather.h"
#include "grader/class/material.h"
#include "grader/core/digest.h"

typedef struct {
    char *path; /* under lab/, and never outside it: "practical/derivation.c" */
    const Source *source;
} PlacedFile;

typedef struct {
    Haul haul;
    PlacedFile *files;
    size_t count;
    List edited; /* given files that the student changed, to no effect */
    Remarks remarks;
} Submission;

/* Never fails. What is wrong with the upload is in the remarks, and perhaps haul.refused. */
Submission submission_read(const Upload *upload, const Material *material);
void submission_free(Submission *submission);

/* Changes exactly when one of the files or its place does. */
DigestText submission_digest(const Submission *submission);

/* Writes the files under `folder`. False leaves the cause in errno. */
bool submission_write(const Submission *submission, const char *folder);

/* The steps of submission_read. */

/* The file at `path` under lab/, or NULL. */
const PlacedFile *submission_at(const Submission *submission, const char *path);

/* Takes `path`. */
void submission_place(Submission *submission, char *path, const Source *source);

/* Marks in `own`, one for each source, those that are not part of the project. In project.c. */
void find_own_sources(Submission *submission, const Material *material, bool *own);

/* Picks each exercise's file, and unmarks all that are named after one. In choose.c. */
void choose_answers(Submission *submission, const Material *material, bool *own);

/* Adds the C files beside the answers, and whatever any of them includes. In helpers.c. */
void add_helpers(Submission *submission, const Material *material, const bool *own);

/* Whether the last folder in `folder`, which ends in a slash, is `name`. */
bool folder_is(const char *folder, const char *name);

#endif
