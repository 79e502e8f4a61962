#include "gather.h"

#include "lsystems/support/encoding.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "unpack.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MEGABYTE = 1 << 20, MOST_OTHERS = 5 };

typedef struct {
    SourceList found;
    Remarks *remarks;
    uint64_t entries, unpacked, source_bytes;
} Gathering;

static void cap(Gathering *gathering, bool exceeded, int most, const char *what) {
    if (exceeded && !gathering->found.refused)
        remark(&gathering->remarks->holds, "Not graded: the upload has more than %d %s.", most,
               what);
    gathering->found.refused |= exceeded;
}

static void cannot_read(Gathering *gathering, const char *name) {
    remark(&gathering->remarks->holds, "Not graded: %s cannot be read here: %s.",
           *name ? name : "the upload", strerror(errno));
    gathering->found.refused = true;
}

/* A compiler takes any 8-bit encoding, and converting one would change its character constants. */
static void make_readable(Source *source, const Text *bytes) {
    Text decoded = {0};
    const char *encoding = text_decode(text_string(bytes), bytes->length, &decoded);
    const Text *best = encoding && starts_with(encoding, "UTF-") ? &decoded : bytes;
    source->encoding = best == &decoded && !equal(encoding, "UTF-8") ? encoding : NULL;
    for (size_t i = 0; i < best->length; i++)
        if (best->bytes[i] != '\r' || best->bytes[i + 1] != '\n')
            text_add_char(&source->contents, best->bytes[i]);
    if (!source->encoding && source->contents.length != bytes->length)
        source->encoding = "Windows text (a byte-order mark or CRLF)";
    text_free(&decoded);
}

static void add_source(Gathering *gathering, const char *path, const Text *bytes) {
    SourceList *found = &gathering->found;
    Source source = {.path = copy_string(path),
                     .folder = copy_bytes(path, (size_t)(path_name(path) - path))};
    source_name_parse(&source.name, path);
    make_readable(&source, bytes);
    found->sources = make_room(found->sources, found->count, sizeof source);
    found->sources[found->count++] = source;
    gathering->source_bytes += bytes->length;
    cap(gathering, found->count > MOST_SOURCES, MOST_SOURCES, "source files");
    cap(gathering, gathering->source_bytes > (uint64_t)MOST_SOURCES_MEGABYTES * MEGABYTE,
        MOST_SOURCES_MEGABYTES, "MB of source files");
}

static bool is_source_name(const char *path) {
    SourceName name;
    bool source = source_name_parse(&name, path);
    if (source)
        free(name.stem);
    return source;
}

static void note_other(Gathering *gathering, const char *path) {
    if (gathering->found.others.count < MOST_OTHERS)
        list_add(&gathering->found.others, path_name(path));
}

static void note_link(Gathering *gathering, const char *path) {
    if (is_source_name(path) || is_archive_name(path))
        remark(&gathering->remarks->concerns, "%s is a link or a special file, and was left out.",
               path);
}

static void note_too_large(Gathering *gathering, const char *path) {
    if (is_source_name(path))
        remark(&gathering->remarks->concerns, "%s is larger than %d MB, and was left out.", path,
               MOST_SOURCE_MEGABYTES);
    else
        cap(gathering, true, MOST_UPLOAD_MEGABYTES, "MB in one archive");
}

static bool count_entry(Gathering *gathering, uint64_t size) {
    const uint64_t most = (uint64_t)MOST_UNPACKED_MEGABYTES * MEGABYTE;
    gathering->unpacked += size;
    cap(gathering, ++gathering->entries > MOST_ENTRIES, MOST_ENTRIES, "files");
    cap(gathering, size > most || gathering->unpacked > most, MOST_UNPACKED_MEGABYTES,
        "MB unpacked");
    return !gathering->found.refused;
}

/* The cap on one source file, or on one archive. */
static size_t most_bytes(bool source) {
    return (size_t)(source ? MOST_SOURCE_MEGABYTES : MOST_UPLOAD_MEGABYTES) * MEGABYTE;
}

static void read_archive(Gathering *gathering, Archive *archive, const char *name, int depth);

static void read_entry(Gathering *gathering, Archive *archive, const char *path, int depth) {
    bool source = is_source_name(path);
    if (!source && !is_archive_name(path)) {
        note_other(gathering, path);
        return;
    }
    Text bytes = {0};
    size_t most = most_bytes(source);
    Taken taken = archive_take(archive, most, &bytes);
    gathering->unpacked += bytes.length > archive->size ? bytes.length : 0; /* it lied */
    if (taken == TAKEN_TOO_LARGE) {
        note_too_large(gathering, path);
    } else if (taken == TAKEN && source) {
        add_source(gathering, path, &bytes);
    } else if (!source) {
        Archive inner;
        archive_from_bytes(&inner, &bytes);
        read_archive(gathering, &inner, path, depth + 1);
    }
    text_free(&bytes);
}

/* Ends the archive. A file with any name is tried as one, but only one named so can be damaged. */
static void read_archive(Gathering *gathering, Archive *archive, const char *name, int depth) {
    cap(gathering, depth > DEEPEST_NESTING, DEEPEST_NESTING, "levels of archives in archives");
    while (!gathering->found.refused && archive_next(archive) &&
           count_entry(gathering, archive->size)) {
        char *path = format("%s/%s", name, archive->path);
        if (archive->kind == ENTRY_FILE && !is_litter(archive->path))
            read_entry(gathering, archive, path, depth);
        else if (archive->kind == ENTRY_OTHER)
            note_link(gathering, path);
        free(path);
    }
    if (archive->damage.length && (archive->path || is_archive_name(name)))
        remark(&gathering->remarks->holds, "%s is empty, damaged or locked (%s).%s", name,
               archive->damage.bytes, archive->path ? " What could be read of it was used." : "");
    else if (!archive->path)
        note_other(gathering, name);
    archive_end(archive);
}

static void read_file(Gathering *gathering, const char *path, const char *name, uint64_t size) {
    bool source = is_source_name(name);
    Text bytes = {0};
    if (size > most_bytes(source)) {
        note_too_large(gathering, name);
    } else if (source ? !file_read(path, SIZE_MAX, &bytes) : access(path, R_OK) != 0) {
        cannot_read(gathering, name);
    } else if (source) {
        add_source(gathering, name, &bytes);
    } else {
        Archive archive;
        archive_from_file(&archive, path);
        read_archive(gathering, &archive, name, 1);
    }
    text_free(&bytes);
}

/* Only the instructor's own link to an upload, at the `top`, is followed. */
static void read_path(Gathering *gathering, const char *path, const char *name, bool top) {
    struct stat status;
    if (!count_entry(gathering, 0))
        return;
    if ((top ? stat(path, &status) : lstat(path, &status)) != 0 ||
        (S_ISDIR(status.st_mode) && access(path, R_OK | X_OK) != 0)) {
        cannot_read(gathering, name);
    } else if (S_ISDIR(status.st_mode)) {
        List names = folder_list(path, "");
        for (size_t i = 0; i < names.count; i++) {
            char *inner_path = format("%s/%s", path, names.items[i]);
            char *inner_name = format("%s%s%s", name, *name ? "/" : "", names.items[i]);
            if (!is_litter(names.items[i]))
                read_path(gathering, inner_path, inner_name, false);
            free(inner_path);
            free(inner_name);
        }
        list_free(&names);
    } else if (!S_ISREG(status.st_mode)) {
        note_link(gathering, name);
    } else if (is_source_name(name) || is_archive_name(name) || !strchr(name, '/')) {
        read_file(gathering, path, name, (uint64_t)status.st_size);
    } else {
        note_other(gathering, name);
    }
}

static int compare_sources(const void *first, const void *second) {
    const Source *a = first, *b = second;
    int order = strcmp(a->path, b->path);
    return order ? order : strcmp(text_string(&a->contents), text_string(&b->contents));
}

SourceList gather(const Upload *upload, Remarks *remarks) {
    Gathering gathering = {.found.refused = upload->refused, .remarks = remarks};
    remarks_add_all(remarks, &upload->remarks);
    for (size_t i = 0; i < upload->paths.count; i++)
        read_path(&gathering, upload->paths.items[i], upload->names.items[i], true);
    if (gathering.found.count)
        qsort(gathering.found.sources, gathering.found.count, sizeof(Source), compare_sources);
    return gathering.found;
}

void source_list_free(SourceList *found) {
    for (size_t i = 0; i < found->count; i++) {
        free(found->sources[i].path);
        free(found->sources[i].folder);
        free(found->sources[i].name.stem);
        text_free(&found->sources[i].contents);
    }
    free(found->sources);
    list_free(&found->others);
}
