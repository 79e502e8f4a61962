#include "ini.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 20 };

static void add_entry(Ini *ini, const char *section, const char *key, const char *value,
                      unsigned line) {
    IniEntry entry = {copy_string(section), key ? copy_string(key) : NULL, copy_string(value),
                      line};
    for (char *letter = entry.key; letter && *letter; letter++)
        *letter = (char)tolower((unsigned char)*letter);
    ini->entries = make_room(ini->entries, ini->count, sizeof entry);
    ini->entries[ini->count++] = entry;
}

static bool parse_line(Ini *ini, char *raw, unsigned number) {
    IniEntry *last = ini->count ? &ini->entries[ini->count - 1] : NULL;
    bool indented = raw[0] == ' ' || raw[0] == '\t';
    char *line = trim(raw);
    size_t key_length = strcspn(line, ":=");
    if (!*line || *line == '#')
        return true;
    if (indented && last && last->key) {
        char *longer = format("%s%s%s", last->value, *last->value ? " " : "", line);
        free(last->value);
        last->value = longer;
    } else if (*line == '[' && ends_with(line, "]")) {
        line[strlen(line) - 1] = '\0';
        add_entry(ini, trim(line + 1), NULL, "", number);
    } else if (key_length > 0 && line[key_length]) {
        line[key_length] = '\0';
        add_entry(ini, last ? last->section : "", trim(line), trim(line + key_length + 1), number);
    } else {
        return false;
    }
    return true;
}

bool ini_parse(Ini *ini, const char *name, const char *contents, Text *error) {
    *ini = (Ini){0};
    bool parsed = true;
    for (unsigned number = 1; parsed && *contents; number++) {
        size_t length = strcspn(contents, "\r\n");
        char *line = copy_bytes(contents, length);
        parsed = parse_line(ini, line, number);
        if (!parsed)
            text_printf(error, "%s:%u: expected `key: value` or `[section]`\n", name, number);
        free(line);
        contents += length;
        contents += starts_with(contents, "\r\n") ? 2 : *contents != '\0';
    }
    return parsed;
}

bool ini_read(Ini *ini, const char *path, Text *error) {
    *ini = (Ini){0};
    Text contents = {0};
    bool read = file_read(path, LARGEST_FILE, &contents);
    if (!read)
        text_printf(error, "%s: %s\n", path, strerror(errno));
    const char *start = text_string(&contents);
    read =
        read && ini_parse(ini, path, start + (starts_with(start, "\xef\xbb\xbf") ? 3 : 0), error);
    text_free(&contents);
    return read;
}

void ini_free(Ini *ini) {
    for (size_t i = 0; i < ini->count; i++) {
        free(ini->entries[i].section);
        free(ini->entries[i].key);
        free(ini->entries[i].value);
    }
    free(ini->entries);
    *ini = (Ini){0};
}
