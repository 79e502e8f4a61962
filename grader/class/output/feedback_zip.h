/* The reports in a zip, for Moodle's "Upload multiple feedback files in a zip" or Canvas's
 * "Re-upload submissions". */
#ifndef OUTPUT_FEEDBACK_ZIP_H
#define OUTPUT_FEEDBACK_ZIP_H

#include "grader/class/gradebook/roster.h"

typedef struct {
    struct archive *writer;
    const Download *download;
    size_t count;
    bool failed;
} FeedbackZip;

bool takes_feedback_zip(Layout layout);

FeedbackZip feedback_zip_start(const char *path, const Download *download);

/* A student whom the platform could not find by the file's name is left out. */
void feedback_zip_add(FeedbackZip *zip, const Student *student, const Text *report);

/* False, with the cause in errno, if any step failed. */
bool feedback_zip_finish(FeedbackZip *zip);

#endif
