/* The zip for Moodle's "Upload multiple feedback files in a zip". */
#ifndef OUTPUT_FEEDBACK_ZIP_H
#define OUTPUT_FEEDBACK_ZIP_H

#include "grader/class/intake/names.h"
#include "lsystems/support/text.h"

typedef struct {
    struct archive *writer;
    bool failed;
} FeedbackZip;

FeedbackZip feedback_zip_start(const char *path);

/* An owner whose id is not one of Moodle's is left out. */
void feedback_zip_add(FeedbackZip *zip, const Owner *owner, const Text *report);

/* False, with the cause in errno, if any step failed. */
bool feedback_zip_finish(FeedbackZip *zip);

#endif
