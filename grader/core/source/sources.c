#include "sources.h"

#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_SOURCE = 16 << 20 };

void sources_add_folder(Sources *sources, const char *root, const char *folder) {
    char *whole = format("%s/%s", root, folder);
    List names = folder_list(whole, "");
    for (size_t i = 0; i < names.count; i++) {
        if (!ends_with(names.items[i], ".c") && !ends_with(names.items[i], ".h"))
            continue;
        SourceFile file = {format("%s/%s", folder, names.items[i]), {0}};
        char *path = format("%s/%s", whole, names.items[i]);
        file_read(path, LARGEST_SOURCE, &file.text);
        free(path);
        sources->files = make_room(sources->files, sources->count, sizeof file);
        sources->files[sources->count++] = file;
    }
    list_free(&names);
    free(whole);
}

void sources_free(Sources *sources) {
    for (size_t i = 0; i < sources->count; i++) {
        free(sources->files[i].path);
        text_free(&sources->files[i].text);
    }
    free(sources->files);
    *sources = (Sources){0};
}

const SourceFile *sources_find(const Sources *sources, const char *path) {
    for (size_t i = 0; i < sources->count; i++) {
        const char *own = sources->files[i].path;
        bool same = ends_with(path, own)
                        ? equal(path, own) || path[strlen(path) - strlen(own) - 1] == '/'
                        : equal(path, path_name(own));
        if (same)
            return &sources->files[i];
    }
    return NULL;
}

char *source_test_subject(const char *file_name) {
    static const char *const forms[][2] = {{"", "_test.c"}, {"", "_tests.c"}, {"test_", ".c"}};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        const char *rest =
            starts_with(file_name, forms[i][0]) ? file_name + strlen(forms[i][0]) : "";
        if (ends_with(rest, forms[i][1]))
            return copy_bytes(rest, strlen(rest) - strlen(forms[i][1]));
    }
    return NULL;
}

bool source_is_test(const SourceFile *file) {
    char *subject = source_test_subject(path_name(file->path));
    bool is_test = subject && strstr(text_string(&file->text), "criterion/");
    free(subject);
    return is_test;
}

/* Lines end in LF, CRLF or CR, as they do for the compiler. */
static const char *next_line(const char *text) {
    text += strcspn(text, "\r\n");
    return text + (starts_with(text, "\r\n") ? 2 : *text != '\0');
}

char *source_line(const char *text, unsigned line) {
    for (; line > 1 && *text; line--)
        text = next_line(text);
    return copy_bytes(text, strcspn(text, "\r\n"));
}

unsigned source_line_at(const char *text, size_t offset) {
    unsigned line = 1;
    for (const char *at = next_line(text); *at && at <= text + offset; at = next_line(at))
        line++;
    return line;
}

static char *blank(char *from, const char *to) {
    for (; from < to; from++)
        if (*from != '\n' && *from != '\r')
            *from = ' ';
    return from;
}

char *source_code_only(const char *text) {
    char *code = copy_string(text);
    for (char *at = code; *at;) {
        if (at[0] == '/' && at[1] == '/') {
            at = blank(at, at + strcspn(at, "\r\n"));
        } else if (at[0] == '/' && at[1] == '*') {
            const char *end = strstr(at + 2, "*/");
            at = blank(at, end ? end + 2 : at + strlen(at));
        } else if (*at == '"' || *at == '\'') {
            const char *end = at + 1;
            while (*end && *end != *at && *end != '\n')
                end += end[0] == '\\' && end[1] ? 2 : 1;
            at = blank(at + 1, end);
            at += *at != '\0';
        } else {
            at++;
        }
    }
    return code;
}

bool is_name_letter(char letter) {
    return isalnum((unsigned char)letter) || letter == '_';
}

const char *source_find_name(const char *code, const char *name) {
    for (const char *at = code; *name && (at = strstr(at, name)); at++)
        if ((at == code || !is_name_letter(at[-1])) && !is_name_letter(at[strlen(name)]))
            return at;
    return NULL;
}
