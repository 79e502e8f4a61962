#include "source.h"

#include "bundle.h"
#include "limits.h"
#include "lsystems/support/encoding.h"
#include "lsystems/support/files.h"
#include "lsystems/support/memory.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static void add_with_plain_line_ends(Text *out, const char *text) {
    for (; *text; text++) {
        bool unicode_end = starts_with(text, "\xe2\x80\xa8") || starts_with(text, "\xe2\x80\xa9");
        if (*text == '\r' && text[strspn(text, "\r")] == '\n')
            text += strspn(text, "\r");
        text_add_char(out, (char)(*text == '\r' || unicode_end ? '\n' : *text));
        text += unicode_end ? 2 : 0;
    }
}

Source source_from_text(const char *name, const char *path, const char *text) {
    Source source = {copy_string(name), path ? copy_string(path) : NULL, {0}};
    text_add(&source.text, "");
    add_with_plain_line_ends(&source.text, text);
    return source;
}

static bool report_missing(const char *name, Problems *problems) {
    List examples = example_names();
    const char *nearest = list_nearest(&examples, name);
    if (nearest)
        report_error(problems, NOWHERE, "there is no such file or example; did you mean `%s`?",
                     nearest);
    else
        report_error(problems, NOWHERE,
                     "there is no such file or example; `lsystems list` shows the examples");
    list_free(&examples);
    return false;
}

static bool read_file(Source *source, Problems *problems) {
    Text bytes = {0}, decoded = {0};
    bool read = source->path ? file_read(source->path, MAX_FILE_BYTES, &bytes)
                             : stream_read(stdin, MAX_FILE_BYTES, &bytes);
    if (!read && errno == ENOENT)
        report_missing(path_name(source->name), problems);
    else if (!read && errno == EFBIG)
        report_error(problems, NOWHERE, "this is larger than %d MB, the limit for a system file",
                     MAX_FILE_BYTES >> 20);
    else if (!read)
        report_error(problems, NOWHERE, "cannot read it: %s", strerror(errno));
    else if (!text_decode(text_string(&bytes), bytes.length, &decoded) ||
             starts_with(text_string(&decoded), "{\\rtf") ||
             starts_with(text_string(&decoded), "%PDF"))
        read = report_error(problems, NOWHERE,
                            "this is not a plain text file; save the system as plain text");
    else
        add_with_plain_line_ends(&source->text, text_string(&decoded));
    text_free(&bytes);
    text_free(&decoded);
    return read;
}

bool source_load(Source *source, const char *name, const char *folder, Problems *problems) {
    if (equal(name, "-") && !folder) {
        *source = source_from_text("<stdin>", NULL, "");
        return read_file(source, problems);
    }
    char *path = folder && *name != '/' ? format("%s/%s", folder, name) : copy_string(name);
    const char *example = bundle_find(name, ends_with(name, ".lsys") ? "" : ".lsys");
    bool bundled = example && (!file_exists(path) || is_folder(path));
    *source =
        source_from_text(bundled ? name : path, bundled ? NULL : path, bundled ? example : "");
    free(path);
    return bundled || read_file(source, problems);
}

void source_free(Source *source) {
    free(source->name);
    free(source->path);
    text_free(&source->text);
    *source = (Source){0};
}

char *source_neighbour(const Source *source, const char *name) {
    if (!source->path || *name == '/')
        return copy_string(name);
    char *folder = path_folder(source->path), *path = format("%s/%s", folder, name);
    free(folder);
    return path;
}
