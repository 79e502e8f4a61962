#include "unpack.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/list.h"
#include "lsystems/support/memory.h"

#include <archive.h>
#include <archive_entry.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { BLOCK = 1 << 16 };

typedef int FilterSupport(struct archive *);

/* A libarchive that was built without a decoder warns, and would hand the upload to another program
 * outside the sandbox. That cannot be taken back, so it is tried on a spare reader first. */
static void support_if_built_in(struct archive *reader, FilterSupport *support) {
    struct archive *spare = archive_read_new();
    if (support(spare) == ARCHIVE_OK)
        support(reader);
    archive_read_free(spare);
}

/* Not "all": that takes text for an mtree listing, and runs other programs for rare filters. */
static struct archive *new_reader(void) {
    struct archive *reader = archive_read_new();
    support_if_built_in(reader, archive_read_support_filter_gzip);
    support_if_built_in(reader, archive_read_support_filter_bzip2);
    support_if_built_in(reader, archive_read_support_filter_xz);
    support_if_built_in(reader, archive_read_support_filter_zstd);
    archive_read_support_format_zip(reader);
    archive_read_support_format_tar(reader);
    archive_read_support_format_7zip(reader);
    archive_read_support_format_rar(reader);
    archive_read_support_format_rar5(reader);
    return reader;
}

static void note_damage(Archive *archive) {
    const char *said = archive_error_string(archive->reader);
    text_clear(&archive->damage);
    text_add(&archive->damage, said ? said : "it ends too soon");
}

static void give_up(Archive *archive) {
    note_damage(archive);
    archive_read_free(archive->reader);
    archive->reader = NULL;
}

void archive_from_file(Archive *archive, const char *path) {
    *archive = (Archive){.reader = new_reader()};
    struct stat status;
    bool special = stat(path, &status) == 0 && !S_ISREG(status.st_mode); /* it might never end */
    if (special || archive_read_open_filename(archive->reader, path, BLOCK) != ARCHIVE_OK)
        give_up(archive);
}

void archive_from_bytes(Archive *archive, const Text *bytes) {
    *archive = (Archive){.reader = new_reader()};
    if (archive_read_open_memory(archive->reader, text_string(bytes), bytes->length) != ARCHIVE_OK)
        give_up(archive);
}

/* A zip that does not say that its names are UTF-8 has them in code page 437, or in UTF-8 anyway.
 */
static char *decode_name(const char *name) {
    const char *at = name;
    uint32_t character;
    for (size_t step; *at && (step = utf8_decode(at, &character));)
        at += step;
    char *raw = copy_string(name);
    if (!*at)
        return raw;
    iconv_t converter = iconv_open("UTF-8", "CP437");
    if ((intptr_t)converter == -1)
        return raw;
    size_t left = strlen(raw), room = 3 * left;
    char *decoded = allocate(room + 1, 1), *from = raw, *to = decoded;
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    free(raw);
    return decoded;
}

static char *clean_path(const char *name) {
    char *decoded = decode_name(name);
    List parts = {0}, kept = {0};
    list_add_split(&parts, decoded, "/\\");
    for (size_t i = 0; i < parts.count; i++)
        if (!equal(parts.items[i], ".") && !equal(parts.items[i], ".."))
            list_add(&kept, parts.items[i]);
    char *path = list_join(&kept, "/");
    list_free(&parts);
    list_free(&kept);
    free(decoded);
    return path;
}

bool archive_next(Archive *archive) {
    struct archive_entry *entry;
    int status = archive->reader ? archive_read_next_header(archive->reader, &entry) : ARCHIVE_EOF;
    if (status == ARCHIVE_EOF)
        return false;
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
        give_up(archive);
        return false;
    }
    const char *name = archive_entry_pathname(entry);
    if (!name) { /* it claims to be UTF-8 and is not */
        note_damage(archive);
        name = ".unreadable";
    }
    free(archive->path);
    archive->path = clean_path(name);
    mode_t type = archive_entry_filetype(entry);
    archive->kind = type == AE_IFDIR || ends_with(name, "\\")            ? ENTRY_FOLDER
                    : type == AE_IFREG && !archive_entry_hardlink(entry) ? ENTRY_FILE
                                                                         : ENTRY_OTHER;
    archive->size = archive_entry_size(entry) > 0 ? (uint64_t)archive_entry_size(entry) : 0;
    return true;
}

Taken archive_take(Archive *archive, size_t limit, Text *out) {
    if (archive->size > limit)
        return TAKEN_TOO_LARGE;
    char block[BLOCK];
    for (size_t total = 0; total <= limit;) {
        la_ssize_t got = archive_read_data(archive->reader, block, sizeof block);
        if (got < 0)
            note_damage(archive);
        if (got <= 0)
            return got < 0 ? TAKEN_DAMAGED : TAKEN;
        text_add_bytes(out, block, (size_t)got);
        total += (size_t)got;
    }
    return TAKEN_TOO_LARGE;
}

void archive_end(Archive *archive) {
    if (archive->reader)
        archive_read_free(archive->reader);
    free(archive->path);
    text_free(&archive->damage);
}
