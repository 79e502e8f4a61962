#include "excerpt.h"

#include <stdlib.h>
#include <string.h>

static bool is_wanted(unsigned line, Place marked, unsigned before, const Place *others,
                      size_t count) {
    bool wanted = line <= marked.line && line + before >= marked.line;
    for (size_t i = 0; i < count; i++)
        wanted |= others[i].file == marked.file && others[i].line == line;
    return wanted;
}

static void add_line(Text *out, Place place, bool marked) {
    char *line = source_line(text_string(&place.file->text), place.line);
    text_printf(out, "%s %3u | ", marked ? "->" : "  ", place.line);
    for (const char *letter = line; *letter; letter++)
        text_add_bytes(out, *letter == '\t' ? "    " : letter, *letter == '\t' ? 4 : 1);
    while (out->bytes[out->length - 1] == ' ')
        out->bytes[--out->length] = '\0';
    text_add_char(out, '\n');
    free(line);
}

void excerpt_add(Text *out, Place marked, unsigned before, const Place *others, size_t count) {
    if (!marked.file)
        return;
    const char *text = text_string(&marked.file->text);
    unsigned lines = source_line_at(text, strlen(text));
    for (unsigned line = 1, last = 0; line <= lines; line++) {
        if (!is_wanted(line, marked, before, others, count))
            continue;
        if (last && line > last + 1)
            text_add(out, "       :\n");
        add_line(out, (Place){marked.file, line}, line == marked.line);
        last = line;
    }
}

char *place_name(Place place, Place from) {
    return place.file == from.file ? format("line %u", place.line)
                                   : format("%s:%u", place.file->path, place.line);
}
