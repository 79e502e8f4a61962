#include "names.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_SAFE_NAME = 80 };

static const char DIGITS[] = "0123456789";

const char *layout_name(Layout layout) {
    static const char *const names[] = {"auto", "moodle", "canvas", "folder", "one"};
    return names[layout];
}

/* Cuts `ending` off, whatever its case, and returns whether it was there. */
static bool cut_ending(char *name, const char *ending) {
    size_t length = strlen(name), tail = strlen(ending);
    bool found = length > tail && strcasecmp(name + length - tail, ending) == 0;
    if (found)
        name[length - tail] = '\0';
    return found;
}

static bool cut_archive_endings(char *name) {
    static const char *const endings[] = {".zip", ".7z",  ".rar", ".gz",   ".bz2", ".xz",
                                          ".zst", ".tgz", ".txz", ".tbz2", ".tar"};
    bool found = false;
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++)
        found |= cut_ending(name, endings[i]);
    return found;
}

bool is_archive_name(const char *path) {
    char *name = copy_string(path);
    bool archive = cut_archive_endings(name);
    free(name);
    return archive;
}

bool is_litter(const char *path) {
    for (const char *part = path; part; part = strchr(part, '/')) {
        part += *part == '/';
        if ((part[0] == '.' && part[1] != '.' && part[1] != '/') || starts_with(part, "__MACOSX"))
            return true;
    }
    return equal(path_name(path), "Thumbs.db") || equal(path_name(path), "desktop.ini");
}

/* [FOLDER/] NAME _ ID _assignsubmission_ PLUGIN [_] [/] FILE */
static bool parse_moodle(Owner *owner, const char *path) {
    static const char mark[] = "_assignsubmission_";
    for (const char *at = path; (at = strstr(at, mark)); at++) {
        const char *id = at;
        while (id > path && isdigit((unsigned char)id[-1]))
            id--;
        if (id == at || id == path || id[-1] != '_')
            continue;
        const char *name = id - 1, *file = at + strlen(mark);
        while (name > path && name[-1] != '/')
            name--;
        file += strcspn(file, "_/");
        owner->old_moodle = *file == '_';
        file += owner->old_moodle;
        owner->id = copy_bytes(id, (size_t)(at - id));
        owner->name = copy_bytes(name, (size_t)(id - 1 - name));
        owner->file = copy_string(file + (*file == '/'));
        return true;
    }
    return false;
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
        return true;
    }
    return false;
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
    return layout == LAYOUT_MOODLE   ? parse_moodle(owner, path)
           : layout == LAYOUT_CANVAS ? parse_canvas(owner, path)
                                     : parse_folder(owner, path);
}

void owner_free(Owner *owner) {
    free(owner->id);
    free(owner->name);
    free(owner->file);
    *owner = (Owner){0};
}

/* Cuts " (2)", "-2" or " 2" off, and returns the number. 0 if there is none. */
static unsigned cut_copy_number(char *stem) {
    char *end = stem + strlen(stem);
    bool bracketed = end > stem && end[-1] == ')';
    char *digits = end -= bracketed;
    while (digits > stem && isdigit((unsigned char)digits[-1]))
        digits--;
    if (digits == end || end - digits > 3 || digits < stem + 2 ||
        !strchr(bracketed ? "(" : "- ", digits[-1]))
        return 0;
    unsigned number = (unsigned)strtoul(digits, NULL, 10);
    for (digits--; digits > stem + 1 && digits[-1] == ' ';)
        digits--;
    *digits = '\0';
    return number;
}

static unsigned cut_copy_marks(char *stem) {
    unsigned copy = cut_copy_number(stem);
    copy += cut_ending(stem, " - Copy") || cut_ending(stem, " copy");
    return copy + cut_copy_number(stem);
}

bool source_name_parse(SourceName *name, const char *path) {
    *name = (SourceName){.stem = copy_string(path_name(path))};
    if (cut_ending(name->stem, ".txt"))
        name->copy = cut_copy_marks(name->stem);
    if (cut_ending(name->stem, ".c.c") || cut_ending(name->stem, ".c"))
        name->kind = 'c';
    else if (cut_ending(name->stem, ".h"))
        name->kind = 'h';
    else if (cut_ending(name->stem, ".inc") || cut_ending(name->stem, ".def"))
        name->kind = 'i';
    if (!name->kind) {
        free(name->stem);
        return false;
    }
    name->copy += cut_copy_marks(name->stem);
    return true;
}

char *safe_name(const char *name) {
    Text safe = {0};
    while (*name && safe.length < LONGEST_SAFE_NAME) {
        uint32_t character;
        size_t length = utf8_decode(name, &character);
        bool letter = length == 1
                          ? isalnum((int)character) != 0
                          : length > 1 && character >= 0xc0 &&
                                (character < 0x2000 || character >= 0x3040) && character < 0xfe00;
        if (letter || (*name == '-' && safe.length))
            text_add_bytes(&safe, name, length);
        else if (safe.length && safe.bytes[safe.length - 1] != '_')
            text_add_char(&safe, '_');
        name += length ? length : 1;
    }
    if (!safe.length)
        text_add_char(&safe, '_');
    return text_take(&safe);
}
