#include "reading.h"

#include "choose.h"
#include "helpers.h"
#include "includes.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "project.h"

#include <stdlib.h>
#include <string.h>

/* Says where the answers were, unless that is lab/<set>/ at the top of the upload or its archive.
 */
static void note_folders(Submission *submission) {
    for (size_t i = 0; i < submission->count; i++) {
        const PlacedFile *file = &submission->files[i];
        const char *folder = file->source->folder;
        char *top = copy_bytes(folder, strcspn(folder, "/"));
        const char *inner = folder + (is_archive_name(top) ? strlen(top) + 1 : 0);
        char *usual = format("lab/%.*s", (int)(path_name(file->path) - file->path), file->path);
        if (!equal(inner, usual) && ends_with(file->path, ".c"))
            remark(&submission->remarks.notes, "Files were taken from %s.",
                   *folder ? folder : "the top of the upload");
        free(usual);
        free(top);
    }
}

static void note_no_code(Submission *submission) {
    const SourceList *found = &submission->found;
    char *others = list_join(&found->others, ", ");
    List *holds = &submission->remarks.holds;
    if (found->count)
        remark(holds, "No answer was found: no file is named after a graded exercise and "
                      "differs from its stub.");
    else
        remark(holds, "No C code was found%s%s.", *others ? ", only " : "", others);
    free(others);
}

Submission submission_read(const Upload *upload, const Assignment *assignment) {
    Submission submission = {0};
    submission.found = gather(upload, &submission.remarks);
    if (submission.found.refused)
        return submission;
    bool *own = allocate(submission.found.count, sizeof *own);
    find_own_sources(&submission, assignment, own);
    choose_answers(&submission, assignment, own);
    note_folders(&submission);
    if (submission.count == 0)
        note_no_code(&submission);
    mend_includes(&submission, assignment, own);
    add_helpers(&submission, assignment, own);
    free(own);
    return submission;
}
