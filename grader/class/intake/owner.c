#include "owner.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"
#include "names.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char DIGITS[] = "0123456789";

const char *layout_name(Layout layout) {
    static const char *const names[] = {"auto",   "moodle", "blackboard", "brightspace",
                                        "canvas", "folder", "one"};
    return names[layout];
}

/* [FOLDER/] NAME [_ ID] _assignsubmission_ PLUGIN [_] [/] FILE */
static bool parse_moodle(Owner *owner, const char *path) {
    static const char mark[] = "_assignsubmission_";
    const char *at = strstr(path, mark), *id = at;
    if (!at)
        return false;
    while (id > path && isdigit((unsigned char)id[-1]))
        id--;
    bool numbered = id < at && id > path && id[-1] == '_';
    const char *name_end = numbered ? id - 1 : at, *name = name_end, *file = at + strlen(mark);
    while (name > path && name[-1] != '/')
        name--;
    file += strcspn(file, "_/");
    owner->old_moodle = *file == '_';
    file += owner->old_moodle;
    owner->id = numbered ? copy_bytes(id, (size_t)(at - id)) : copy_string(DEFAULT_GROUP);
    owner->name = copy_bytes(name, (size_t)(name_end - name));
    owner->file = copy_string(file + (*file == '/'));
    return true;
}

/* Where the file's own name starts after FILE_ID _, or for text and links with no id. Or NULL. */
static const char *after_canvas_ids(const char *rest) {
    size_t digits = strspn(rest, DIGITS);
    if (digits && rest[digits] == '_')
        return rest + digits + 1;
    return equal(rest, "text.html") || equal(rest, "link.html") ? rest : NULL;
}

/* NAME [_LATE] _ ID _ FILE_ID _ FILE, or [LATE_] anon _ ID _ FILE_ID _ FILE */
static bool parse_canvas(Owner *owner, const char *path) {
    const char *name = path_name(path);
    bool late = starts_with(name, "LATE_anon_");
    name += late ? strlen("LATE_") : 0;
    for (const char *at = name; (at = strchr(at, '_')); at++) {
        bool anonymous = at == name + strlen("anon") && starts_with(name, "anon");
        const char *id = at + 1, *end = id + (anonymous ? strcspn(id, "_") : strspn(id, DIGITS));
        const char *file = end > id && *end == '_' ? after_canvas_ids(end + 1) : NULL;
        if (!file || starts_with(id, "LATE_"))
            continue;
        owner->id = copy_bytes(id, (size_t)(end - id));
        owner->name = copy_bytes(name, (size_t)(at - name));
        owner->late = cut_ending(owner->name, "_LATE") || late;
        owner->file = copy_string(file);
        owner->file_id = file > end + 1 ? copy_bytes(end + 1, (size_t)(file - end - 2)) : NULL;
        return true;
    }
    return false;
}

/* [FOLDER/] TITLE _ USER _attempt_ YYYY-MM-DD-hh-mm-ss, and then .txt or _ FILE */
static bool parse_blackboard(Owner *owner, const char *path) {
    static const char mark[] = "_attempt_", shape[] = "0000-00-00-00-00-00";
    const char *at = strstr(path, mark), *name = at;
    if (!at)
        return false;
    const char *date = at + strlen(mark);
    int64_t order = 0;
    for (size_t i = 0; shape[i]; i++) {
        if (shape[i] == '-' ? date[i] != '-' : !isdigit((unsigned char)date[i]))
            return false;
        order = shape[i] == '-' ? order : order * 10 + (date[i] - '0');
    }
    while (name > path && name[-1] != '/')
        name--;
    const char *rest = date + strlen(shape);
    *owner = (Owner){.id = copy_bytes(name, (size_t)(at - name)),
                     .name = copy_bytes(name, (size_t)(at - name)),
                     .file = copy_string(equal(rest, ".txt") ? RECEIPT : rest + strspn(rest, "_/")),
                     .attempt = copy_bytes(date, strlen(shape)),
                     .order = order};
    return true;
}

static int month_of(const char *word) {
    static const char months[] = "janfebmaraprmayjunjulaugsepoctnovdec";
    for (size_t i = 0; i < 12; i++)
        if (strncasecmp(word, months + 3 * i, 3) == 0)
            return (int)i + 1;
    return 0;
}

/* Orders "Oct 5, 2026 1130 PM", "5 October 2026 23_30" and "2026-10-05 2330". Else 0. */
static int64_t order_of_date(const char *date) {
    List words = {0};
    list_add_split(&words, date, " ,-_:.");
    int64_t year = 0, month = 0, day = 0, time = 0;
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.items[i];
        size_t digits = strspn(word, DIGITS);
        int64_t number = digits <= 4 ? strtol(word, NULL, 10) : 0;
        if (!digits && month_of(word))
            month = month_of(word);
        else if (digits == 4 && !year)
            year = number;
        else if (digits && year && !month && !day)
            month = number;
        else if (digits && !day)
            day = number;
        else if (digits && time < 100)
            time = time * 100 + number;
        if (strcasecmp(word + digits, "AM") == 0 || strcasecmp(word + digits, "PM") == 0)
            time = time % 1200 + (toupper((unsigned char)word[digits]) == 'P' ? 1200 : 0);
    }
    list_free(&words);
    return year && month && day ? ((year * 100 + month) * 100 + day) * 10000 + time : 0;
}

/* ID - ASSIGNMENT " - " NAME " - " DATE, and then / FILE or " - " FILE */
static bool parse_brightspace_part(Owner *owner, const char *part) {
    static const char gap[] = " - ";
    size_t digits = strspn(part, DIGITS), length = strcspn(part, "/");
    size_t more = digits && part[digits] == '-' ? strspn(part + digits + 1, DIGITS) : 0;
    if (!more || !starts_with(part + digits + 1 + more, gap))
        return false;
    const char *name = part + digits + 1 + more + strlen(gap), *end = part + length;
    for (const char *at = name; (at = strstr(at, gap)) && at < end; at++) {
        const char *date = at + strlen(gap), *next = strstr(date, gap);
        const char *date_end = next && next < end ? next : end;
        if (date + strcspn(date, DIGITS) >= date_end)
            continue;
        owner->id = copy_bytes(part, digits);
        owner->name = copy_bytes(name, (size_t)(at - name));
        owner->attempt = copy_bytes(date, (size_t)(date_end - date));
        owner->order = order_of_date(owner->attempt);
        owner->file = copy_string(date_end < end ? date_end + strlen(gap) : end + (*end == '/'));
        return true;
    }
    return false;
}

static bool parse_brightspace(Owner *owner, const char *path) {
    const char *inner = strchr(path, '/');
    return parse_brightspace_part(owner, path) ||
           (inner && parse_brightspace_part(owner, inner + 1));
}

/* NAME [.zip] [/FILE] */
static bool parse_folder(Owner *owner, const char *path) {
    size_t length = strcspn(path, "/");
    if (length == 0)
        return false;
    owner->id = copy_bytes(path, length);
    if (!path[length] && !cut_archive_endings(owner->id))
        cut_ending(owner->id, ".pdf");
    owner->name = copy_string(owner->id);
    owner->file = copy_string(path[length] ? path + length + 1 : path);
    return true;
}

bool owner_parse(Owner *owner, Layout layout, const char *path) {
    *owner = (Owner){0};
    switch (layout) {
    case LAYOUT_MOODLE: return parse_moodle(owner, path);
    case LAYOUT_BLACKBOARD: return parse_blackboard(owner, path);
    case LAYOUT_BRIGHTSPACE: return parse_brightspace(owner, path);
    case LAYOUT_CANVAS: return parse_canvas(owner, path);
    default: return parse_folder(owner, path);
    }
}

void owner_free(Owner *owner) {
    free(owner->id);
    free(owner->name);
    free(owner->file);
    free(owner->file_id);
    free(owner->attempt);
    *owner = (Owner){0};
}
