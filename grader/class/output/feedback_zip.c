#include "feedback_zip.h"

#include "lsystems/support/escape.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool takes_feedback_zip(Layout layout) {
    return layout == LAYOUT_MOODLE || layout == LAYOUT_CANVAS;
}

FeedbackZip feedback_zip_start(const char *path, const Download *download) {
    FeedbackZip zip = {archive_write_new(), download, 0, false};
    zip.failed = archive_write_set_format_zip(zip.writer) != ARCHIVE_OK ||
                 archive_write_set_options(zip.writer, "hdrcharset=UTF-8") != ARCHIVE_OK ||
                 archive_write_open_filename(zip.writer, path) != ARCHIVE_OK;
    return zip;
}

/* Both platforms split a name at each _ and count the pieces. */
static char *one_piece(const char *name) {
    Text piece = {0};
    text_add_printable(&piece, name);
    for (char *at = piece.bytes; at && (at = strpbrk(at, "_\\/"));)
        *at = ' ';
    return text_take(&piece);
}

/* Moodle takes the second piece for a participant's number, also where the download had a group's.
 */
static char *moodle_path(const Student *student, const Owner *owner) {
    if (student->id[strspn(student->id, "0123456789")])
        return NULL;
    char *name = one_piece(student->name);
    char *path = format("%s_%s_assignsubmission_file%s/feedback.html", name, student->id,
                        owner && owner->old_moodle ? "_" : "");
    free(name);
    return path;
}

/* Canvas takes the first two pieces that are numbers for the user and one of that user's files. */
static char *canvas_path(const Owner *owner) {
    if (!owner || !owner->file_id)
        return NULL;
    char *name = one_piece(owner->name);
    char *path =
        format("%s_%s_%s_feedback.html", name[strspn(name, "0123456789.")] ? name : "student",
               owner->id, owner->file_id);
    free(name);
    return path;
}

void feedback_zip_add(FeedbackZip *zip, const Student *student, const Text *report) {
    const Download *download = zip->download;
    const Owner *owner =
        student->handed_in == NONE ? NULL : &download->uploads[student->handed_in].owner;
    char *path = zip->failed                         ? NULL
                 : download->layout == LAYOUT_MOODLE ? moodle_path(student, owner)
                                                     : canvas_path(owner);
    if (!path)
        return;
    zip->count++;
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
