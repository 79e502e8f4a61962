#include "feedback_zip.h"

#include "lsystems/support/escape.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

FeedbackZip feedback_zip_start(const char *path) {
    FeedbackZip zip = {archive_write_new(), false};
    zip.failed = archive_write_set_format_zip(zip.writer) != ARCHIVE_OK ||
                 archive_write_set_options(zip.writer, "hdrcharset=UTF-8") != ARCHIVE_OK ||
                 archive_write_open_filename(zip.writer, path) != ARCHIVE_OK;
    return zip;
}

/* Moodle splits the folder's name at each _ and takes the second piece for the id. */
static char *entry_path(const Owner *owner) {
    Text path = {0};
    text_add_printable(&path, owner->name);
    for (char *at = path.bytes; at && (at = strpbrk(at, "_\\"));)
        *at = ' ';
    text_printf(&path, "_%s_assignsubmission_file%s/feedback.html", owner->id,
                owner->old_moodle ? "_" : "");
    return text_take(&path);
}

void feedback_zip_add(FeedbackZip *zip, const Owner *owner, const Text *report) {
    if (zip->failed || owner->id[strspn(owner->id, "0123456789")])
        return;
    char *path = entry_path(owner);
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, path);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)report->length);
    zip->failed = archive_write_header(zip->writer, entry) < ARCHIVE_WARN ||
                  archive_write_data(zip->writer, report->bytes, report->length) < 0;
    archive_entry_free(entry);
    free(path);
}

bool feedback_zip_finish(FeedbackZip *zip) {
    bool written = !zip->failed && archive_write_close(zip->writer) == ARCHIVE_OK;
    int cause = archive_errno(zip->writer);
    archive_write_free(zip->writer);
    errno = cause;
    return written;
}
