#include "download.h"

#include "attempts.h"
#include "layout.h"
#include "listing.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "names.h"
#include "unpack.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

/* Takes the owner. */
static Upload *upload_of(Download *download, Owner *owner) {
    for (size_t i = download->count; i-- > 0;) {
        Upload *upload = &download->uploads[i];
        if (equal(upload->owner.id, owner->id) && equal(upload->owner.name, owner->name) &&
            (!owner->attempt ||
             (upload->owner.attempt && equal(upload->owner.attempt, owner->attempt)))) {
            upload->owner.late |= owner->late;
            if (!upload->owner.file_id) {
                upload->owner.file_id = owner->file_id;
                owner->file_id = NULL;
            }
            owner_free(owner);
            return upload;
        }
    }
    download->uploads = make_room(download->uploads, download->count, sizeof(Upload));
    download->uploads[download->count] = (Upload){.owner = *owner};
    return &download->uploads[download->count++];
}

/* Finds the upload that `path` is part of, and adds the part's name. NULL if it is nobody's. */
static Upload *add_part(Download *download, const char *path) {
    Owner owner;
    bool named = download->layout != LAYOUT_FOLDER && owner_parse(&owner, download->layout, path);
    if (!named && download->layout == LAYOUT_BRIGHTSPACE && equal(path_name(path), "index.html"))
        return NULL;
    if (!named && (is_paperwork(path) || !owner_parse(&owner, LAYOUT_FOLDER, path))) {
        remark(&download->ignored, "%s", path);
        return NULL;
    }
    char *file = copy_string(owner.file);
    Upload *upload = upload_of(download, &owner);
    if (!named && download->layout != LAYOUT_FOLDER)
        remark(&upload->remarks.concerns, "This upload is not named as the platform names them.");
    if (upload->refused)
        free(file);
    else
        list_take(&upload->names, file);
    return upload->refused ? NULL : upload;
}

static void add_single(Download *download, const char *path) {
    char *real = realpath(path, NULL);
    const char *name = path_name(real ? real : path);
    Owner owner;
    if (!owner_parse(&owner, LAYOUT_MOODLE, name) && !owner_parse(&owner, LAYOUT_CANVAS, name))
        owner_parse(&owner, LAYOUT_FOLDER, *name ? name : "submission");
    Upload *upload = upload_of(download, &owner);
    list_add(&upload->names, is_folder(path) ? "" : upload->owner.file);
    list_add(&upload->paths, real ? real : path);
    free(real);
}

/* The only thing in a folder, paperwork aside. A new path, or NULL. */
static char *find_only_entry(const char *folder, const char *skip) {
    List names = list_folder(folder, skip);
    size_t count = 0, last = 0;
    for (size_t i = 0; i < names.count; i++)
        if (!is_paperwork(names.items[i]))
            count++, last = i;
    char *path = count == 1 ? format("%s/%s", folder, names.items[last]) : NULL;
    list_free(&names);
    return path;
}

static bool is_named_by_platform(const char *name) {
    Owner owner;
    for (Layout platform = LAYOUT_MOODLE; platform < LAYOUT_FOLDER; platform++) {
        if (owner_parse(&owner, platform, name)) {
            owner_free(&owner);
            return true;
        }
    }
    return false;
}

/* Unzipping a download often puts it in one more folder, or two. Returns a new path or NULL. */
static char *find_inner_download(const DownloadSource *source, const char *folder, int depth) {
    char *inner = depth > 0 ? find_only_entry(folder, source->skip) : NULL;
    if (!inner)
        return NULL;
    Layout layout = layout_detect(inner, source->skip, source->catalog, true);
    if (layout < LAYOUT_FOLDER)
        return inner;
    bool class_of_one = is_named_by_platform(inner + strlen(folder) + 1);
    char *deeper = class_of_one ? NULL : find_inner_download(source, inner, depth - 1);
    if (!class_of_one && !deeper && layout == LAYOUT_FOLDER)
        return inner;
    free(inner);
    return deeper;
}

static void read_folder(Download *download, const DownloadSource *source) {
    List names = list_folder(source->input, source->skip);
    if (download->layout == LAYOUT_ONE)
        add_single(download, source->input);
    for (size_t i = 0; download->layout != LAYOUT_ONE && i < names.count; i++) {
        Upload *upload = add_part(download, names.items[i]);
        if (upload)
            list_take(&upload->paths, format("%s/%s", source->input, names.items[i]));
    }
    list_free(&names);
}

/* Copies the current entry to a numbered file. False if that cannot be written. */
static bool spool_entry(Upload *upload, Archive *archive, char *path) {
    const size_t most = (size_t)MOST_UPLOAD_MEGABYTES << 20;
    Text bytes = {0};
    Taken taken = archive_take(archive, most - upload->bytes, &bytes);
    upload->refused = taken != TAKEN || upload->names.count > MOST_ENTRIES;
    upload->bytes += bytes.length;
    if (taken == TAKEN_DAMAGED)
        remark(&upload->remarks.holds,
               "Not graded: the download is damaged here (%s). Download it again.",
               archive->damage.bytes);
    else if (upload->refused)
        remark(&upload->remarks.holds, "Not graded: the upload has more than %d MB or %d files.",
               MOST_UPLOAD_MEGABYTES, MOST_ENTRIES);
    text_clear(&archive->damage);
    list_take(&upload->paths, path);
    bool written = upload->refused || file_write(path, bytes.bytes, bytes.length);
    text_free(&bytes);
    return written;
}

static void spool_archive(Download *download, const DownloadSource *source, const char *wrapper,
                          Text *error) {
    Archive archive;
    archive_from_file(&archive, source->input);
    bool written = true;
    for (size_t number = 0; written && archive_next(&archive); number++) {
        if (archive.kind != ENTRY_FILE || is_litter(archive.path))
            continue;
        size_t skipped = starts_with(archive.path, wrapper) ? strlen(wrapper) : 0;
        Upload *upload = add_part(download, archive.path + skipped);
        written = !upload || spool_entry(upload, &archive, format("%s/%zu", source->spool, number));
    }
    if (!written)
        text_printf(error, "Cannot write in %s: %s\n", source->spool, strerror(errno));
    else if (archive.damage.length)
        text_printf(error, "%s is damaged (%s), so students may be missing. Download it again.\n",
                    source->input, archive.damage.bytes);
    archive_end(&archive);
}

static void read_archive(Download *download, const DownloadSource *source, Text *error) {
    List paths = list_files(source->input, source->skip);
    char *wrapper = find_wrapper(&paths);
    if (download->layout == LAYOUT_ONE)
        add_single(download, source->input);
    else
        spool_archive(download, source, download->layout == LAYOUT_FOLDER ? wrapper : "", error);
    free(wrapper);
    list_free(&paths);
}

static int compare_uploads(const void *first, const void *second) {
    const Owner *a = &((const Upload *)first)->owner, *b = &((const Upload *)second)->owner;
    int order = strcasecmp(a->name, b->name);
    return order ? order : strcmp(a->id, b->id) ? strcmp(a->id, b->id) : strcmp(a->name, b->name);
}

/* Unique also on a disk that ignores case. */
static void name_folder(Download *download, Upload *upload) {
    const Owner *owner = &upload->owner;
    char *name = safe_name(owner->name), *id = safe_name(owner->id);
    char *wanted = equal(name, id) ? copy_string(name) : format("%s_%s", name, id);
    bool taken = false;
    for (Upload *other = download->uploads; other < upload; other++) {
        taken |= strcasecmp(other->folder_name, wanted) == 0;
        if (equal(other->owner.id, owner->id)) {
            remark(&other->remarks.holds, "Another upload has the same id.");
            remark(&upload->remarks.holds, "Another upload has the same id.");
        }
    }
    upload->folder_name =
        taken ? format("%s.%td", wanted, upload - download->uploads) : copy_string(wanted);
    free(wanted);
    free(name);
    free(id);
}

bool download_open(Download *download, const DownloadSource *source, Text *error) {
    *download = (Download){.layout = source->layout};
    size_t before = error->length;
    char *inner = source->layout == LAYOUT_ONE
                      ? NULL
                      : find_inner_download(source, source->input, DEEPEST_NESTING);
    DownloadSource found = *source;
    found.input = inner ? inner : source->input;
    if (!download->layout)
        download->layout =
            layout_detect(found.input, found.skip, found.catalog, !is_folder(found.input));
    if (access(found.input, R_OK) != 0)
        text_printf(error, "%s: %s\n", found.input, strerror(errno));
    else if (is_folder(found.input))
        read_folder(download, &found);
    else
        read_archive(download, &found, error);
    free(inner);
    keep_last_attempts(download);
    if (error->length == before && download->count == 0)
        text_printf(error, "%s holds no submission.\n", source->input);
    if (download->count)
        qsort(download->uploads, download->count, sizeof(Upload), compare_uploads);
    for (size_t i = 0; i < download->count; i++)
        name_folder(download, &download->uploads[i]);
    return error->length == before;
}

size_t download_add(Download *download, const char *folder_name, const char *path) {
    Upload upload = {.folder_name = copy_string(folder_name)};
    if (path) {
        list_add(&upload.names, is_folder(path) ? "" : path_name(path));
        list_add(&upload.paths, path);
    }
    download->uploads = make_room(download->uploads, download->count, sizeof upload);
    download->uploads[download->count] = upload;
    return download->count++;
}

void download_free(Download *download) {
    for (size_t i = 0; i < download->count; i++)
        upload_free(&download->uploads[i]);
    free(download->uploads);
    list_free(&download->ignored);
    *download = (Download){0};
}
