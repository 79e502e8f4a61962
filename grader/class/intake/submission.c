#include "submission.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool folder_is(const char *folder, const char *name) {
    size_t length = strlen(folder), tail = strlen(name) + 1;
    return length >= tail && strncasecmp(folder + length - tail, name, tail - 1) == 0 &&
           (length == tail || folder[length - tail - 1] == '/');
}

const PlacedFile *submission_at(const Submission *submission, const char *path) {
    for (size_t i = 0; i < submission->count; i++)
        if (equal(submission->files[i].path, path))
            return &submission->files[i];
    return NULL;
}

void submission_place(Submission *submission, char *path, const Source *source) {
    submission->files = make_room(submission->files, submission->count, sizeof(PlacedFile));
    submission->files[submission->count++] = (PlacedFile){path, source};
    List *notes = &submission->remarks.notes;
    if (!equal(path_name(path), path_name(source->path)))
        remark(notes, "%s was read as %s.", path_name(source->path), path_name(path));
    if (source->encoding)
        remark(notes, "Files were converted from %s.", source->encoding);
}

void submission_free(Submission *submission) {
    for (size_t i = 0; i < submission->count; i++)
        free(submission->files[i].path);
    free(submission->files);
    source_list_free(&submission->found);
    list_free(&submission->edited);
    remarks_free(&submission->remarks);
}

DigestText submission_digest(const Submission *submission) {
    Digest digest = digest_start();
    for (size_t i = 0; i < submission->count; i++) {
        const Text *contents = &submission->files[i].source->contents;
        digest_add_string(&digest, submission->files[i].path);
        digest_add(&digest, (const char *)&contents->length, sizeof contents->length);
        digest_add(&digest, contents->bytes, contents->length);
    }
    return digest_finish(digest);
}

bool submission_write(const Submission *submission, const char *folder) {
    bool written = folder_make(folder);
    for (size_t i = 0; written && i < submission->count; i++) {
        const Text *contents = &submission->files[i].source->contents;
        char *path = format("%s/%s", folder, submission->files[i].path), *above = path_folder(path);
        written = folder_make(above) && file_write(path, contents->bytes, contents->length);
        free(above);
        free(path);
    }
    return written;
}
