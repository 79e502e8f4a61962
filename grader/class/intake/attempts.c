#include "attempts.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_RECEIPT = 1 << 20 };

/* Titles and users' ids may both hold _, so the title is what all the names start with. */
static size_t title_length(const Download *download) {
    const char *first = NULL;
    size_t length = SIZE_MAX;
    for (size_t i = 0; i < download->count; i++) {
        const Owner *owner = &download->uploads[i].owner;
        if (!owner->attempt)
            continue;
        first = first ? first : owner->id;
        size_t shared = 0;
        for (size_t k = 0; k < length && first[k] && first[k] == owner->id[k]; k++)
            shared = first[k] == '_' ? k + 1 : shared;
        length = shared;
    }
    return length;
}

static void rename_owner(Owner *owner, const char *id, const char *name) {
    char *new_id = copy_string(id), *new_name = copy_string(name);
    free(owner->id);
    free(owner->name);
    owner->id = new_id;
    owner->name = new_name;
}

/* A receipt starts with "Name: Full Name (user)", its first word in any language. */
static bool name_from_receipt(Owner *owner, const char *path) {
    Text receipt = {0};
    file_read(path, LARGEST_RECEIPT, &receipt);
    char *line = copy_bytes(text_string(&receipt), strcspn(text_string(&receipt), "\r\n"));
    char *colon = strchr(line, ':'), *open = strrchr(line, '('), *close = strrchr(line, ')');
    bool named = colon && open && close && colon < open && open + 1 < close;
    if (named) {
        *open = *close = '\0';
        named = ends_with(owner->id, open + 1);
    }
    if (named)
        rename_owner(owner, open + 1, trim(colon + 1));
    free(line);
    text_free(&receipt);
    return named;
}

static void name_users(Download *download) {
    size_t title = title_length(download);
    for (size_t i = 0; i < download->count; i++) {
        Upload *upload = &download->uploads[i];
        bool named = !upload->owner.attempt;
        for (size_t k = 0; !named && k < upload->paths.count; k++)
            named = equal(upload->names.items[k], RECEIPT) &&
                    name_from_receipt(&upload->owner, upload->paths.items[k]);
        if (!named)
            rename_owner(&upload->owner, upload->owner.id + title, upload->owner.id + title);
    }
}

static bool is_same_student(const Upload *a, const Upload *b) {
    return a->owner.attempt && b->owner.attempt && equal(a->owner.id, b->owner.id);
}

/* Whether no other attempt comes after it. The last one gets a remark on the others. */
static bool is_last(const Download *download, Upload *upload) {
    size_t attempts = 0;
    bool ordered = true;
    for (const Upload *other = download->uploads; other < download->uploads + download->count;
         other++) {
        if (!is_same_student(upload, other))
            continue;
        if (other->owner.order > upload->owner.order ||
            (other->owner.order == upload->owner.order && other > upload))
            return false;
        attempts++;
        ordered &= other->owner.order != 0;
    }
    if (attempts > 1 && ordered)
        remark(&upload->remarks.notes, "The last of %zu attempts was graded: %s.", attempts,
               upload->owner.attempt);
    else if (attempts > 1)
        remark(&upload->remarks.holds,
               "The dates of its %zu attempts cannot be read, so the one that was graded may not "
               "be the last: %s.",
               attempts, upload->owner.attempt);
    return true;
}

void keep_last_attempts(Download *download) {
    if (download->layout == LAYOUT_BLACKBOARD)
        name_users(download);
    bool *last = allocate(download->count, sizeof *last);
    for (size_t i = 0; i < download->count; i++)
        last[i] = is_last(download, &download->uploads[i]);
    size_t kept = 0;
    for (size_t i = 0; i < download->count; i++) {
        if (last[i])
            download->uploads[kept++] = download->uploads[i];
        else
            upload_free(&download->uploads[i]);
    }
    download->count = kept;
    free(last);
}
