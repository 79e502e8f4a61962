#include "names.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_SAFE_NAME = 80, LAST_COPY = 1000 };

bool cut_ending(char *name, const char *ending) {
    size_t length = strlen(name), tail = strlen(ending);
    bool found = length > tail && strcasecmp(name + length - tail, ending) == 0;
    if (found)
        name[length - tail] = '\0';
    return found;
}

bool cut_archive_endings(char *name) {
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

/* Canvas's mark for a resubmission once its numbers have run out. */
static bool cut_uuid(char *stem) {
    static const char shape[] = "-xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";
    if (strlen(stem) <= strlen(shape))
        return false;
    char *tail = stem + strlen(stem) - strlen(shape);
    for (size_t i = 0; shape[i]; i++)
        if (shape[i] == '-' ? tail[i] != '-' : !isxdigit((unsigned char)tail[i]))
            return false;
    *tail = '\0';
    return true;
}

static unsigned cut_copy_marks(char *stem) {
    unsigned copy = cut_uuid(stem) ? LAST_COPY : 0;
    copy += cut_copy_number(stem);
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
