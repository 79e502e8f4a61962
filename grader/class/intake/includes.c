#include "includes.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char STANDARD_HEADERS[] =
    " assert.h ctype.h errno.h float.h inttypes.h limits.h math.h stdarg.h stdbool.h stddef.h "
    "stdint.h stdio.h stdlib.h string.h time.h ";

bool include_next(const char *text, Include *include) {
    for (const char *at = text + include->start; (at = strstr(at, "include"));) {
        at += strlen("include");
        at += strspn(at, " \t");
        if (*at == '"' || *at == '<') {
            *include = (Include){(size_t)(at + 1 - text), strcspn(at + 1, "\">\n"), *at == '"'};
            return true;
        }
    }
    return false;
}

char *join_within(const char *folder, const char *relative) {
    List parts = {0}, kept = {0};
    list_add_split(&parts, folder, "/");
    list_add_split(&parts, relative, "/");
    bool inside = relative[0] != '/';
    for (size_t i = 0; inside && i < parts.count; i++) {
        if (equal(parts.items[i], "..")) {
            inside = kept.count > 0;
            if (inside)
                free(kept.items[--kept.count]);
        } else if (!equal(parts.items[i], ".")) {
            list_add(&kept, parts.items[i]);
        }
    }
    char *joined = inside ? list_join(&kept, "/") : NULL;
    list_free(&parts);
    list_free(&kept);
    return joined;
}

/* The headers of the project and of C are all in lower case. */
static bool is_provided(const Assignment *assignment, const char *lower) {
    char *word = format(" %s ", lower);
    bool provided = strstr(STANDARD_HEADERS, word) != NULL;
    for (size_t i = 0; i < assignment->catalog.set_count && !provided; i++) {
        char *path = join_within(assignment->catalog.sets[i].name, lower);
        provided = path && list_has(&assignment->given, path);
        free(path);
    }
    free(word);
    return provided;
}

static bool has_own_file(const SourceList *found, const bool *own, const char *name) {
    for (size_t i = 0; i < found->count; i++)
        if (own[i] && strcasecmp(path_name(found->sources[i].path), name) == 0)
            return true;
    return false;
}

static void mend_name(Submission *submission, const Assignment *assignment, const bool *own,
                      char *name, size_t length) {
    char *written = copy_bytes(name, length), *lower = copy_bytes(name, length);
    for (size_t i = 0; i < length; i++) {
        name[i] = (char)(name[i] == '\\' && ends_with(written, ".h") ? '/' : name[i]);
        lower[i] = (char)tolower((unsigned char)name[i]);
    }
    if (is_provided(assignment, lower) && !has_own_file(&submission->found, own, lower))
        memcpy(name, lower, length);
    if (strncmp(name, written, length) != 0)
        remark(&submission->remarks.notes, "The #include of %s was read as %.*s.", written,
               (int)length, name);
    free(written);
    free(lower);
}

void mend_includes(Submission *submission, const Assignment *assignment, const bool *own) {
    for (size_t i = 0; i < submission->found.count; i++) {
        Source *source = &submission->found.sources[i];
        bool used = own[i];
        for (size_t k = 0; k < submission->count; k++)
            used |= submission->files[k].source == source;
        char *text = source->contents.bytes;
        Include include = {0};
        for (size_t seen = 0; used && text && seen < MOST_SOURCES && include_next(text, &include);
             seen++)
            mend_name(submission, assignment, own, text + include.start, include.length);
    }
}
