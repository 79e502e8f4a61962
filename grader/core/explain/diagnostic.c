#include "diagnostic.h"

#include "lsystems/support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_READ = 200, WIDTH = 94 };

bool has_sign(const char *text, const char *signs) {
    List phrases = {0};
    list_add_split(&phrases, signs, "|");
    bool found = false;
    for (size_t i = 0; i < phrases.count; i++)
        found |= strstr(text, phrases.items[i]) != NULL;
    list_free(&phrases);
    return found;
}

/* `line` starts with "file:line:column". */
static Place read_place(const char *line, const Sources *sources) {
    size_t length = strcspn(line, ":");
    char *path = copy_bytes(line, length);
    Place place = {sources_find(sources, path),
                   line[length] ? (unsigned)strtoul(line + length + 1, NULL, 10) : 0};
    free(path);
    return place.line ? place : (Place){0};
}

static Diagnostic read_diagnostic(const char *message, bool is_error, Place place) {
    const char *flag = ends_with(message, "]") ? strstr(message, " [-") : NULL;
    const char *quote = strchr(message, '\'');
    const char *flag_name = flag ? flag + strlen(" [-W") : "";
    return (Diagnostic){is_error,
                        place,
                        {0},
                        copy_bytes(message, flag ? (size_t)(flag - message) : strlen(message)),
                        copy_string(""),
                        copy_bytes(flag_name, strcspn(flag_name, "=,]")),
                        quote ? copy_bytes(quote + 1, strcspn(quote + 1, "'")) : copy_string("")};
}

/* What follows "file:line:column: KIND: ", or NULL. Quoted source never starts with a place. */
static const char *message_of(const char *line, const char *kind) {
    const char *found = *line == ' ' ? NULL : strstr(line, kind);
    const char *first = strstr(line, ": ");
    return found && (found == first || found == line) ? found + strlen(kind) : NULL;
}

Diagnostics diagnostics_read(const char *printed, const Sources *sources) {
    Diagnostics all = {0};
    List lines = {0};
    list_add_split(&lines, printed, "\n");
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i], *error = message_of(line, ": error: ");
        error = error ? error : message_of(line, ": fatal error: ");
        error = error || !starts_with(line, "error: ") ? error : line + strlen("error: ");
        const char *message = error ? error : message_of(line, ": warning: ");
        Diagnostic *last = all.count ? &all.items[all.count - 1] : NULL;
        if (message && (error || all.count < MOST_READ)) {
            all.items = make_room(all.items, all.count, sizeof *all.items);
            all.items[all.count++] = read_diagnostic(message, error, read_place(line, sources));
        } else if (last && message_of(line, ": note: ")) {
            char *notes = format("%.1000s%s\n", last->notes, message_of(line, ": note: "));
            free(last->notes);
            last->notes = notes;
            /* A message about a macro of the C library points into its header first. */
            Place *unknown = last->place.file ? &last->note : &last->place;
            if (!unknown->file &&
                (unknown == &last->place || !has_sign(line, "include '<|include the header")))
                *unknown = read_place(line, sources);
        }
    }
    list_free(&lines);
    return all;
}

void diagnostics_free(Diagnostics *diagnostics) {
    for (size_t i = 0; i < diagnostics->count; i++) {
        free(diagnostics->items[i].message);
        free(diagnostics->items[i].notes);
        free(diagnostics->items[i].flag);
        free(diagnostics->items[i].name);
    }
    free(diagnostics->items);
    *diagnostics = (Diagnostics){0};
}

void diagnostic_explain(Text *out, const Diagnostic *diagnostic, const char *words,
                        unsigned lines_before) {
    Text prose = {0};
    for (; *words; words++) {
        if (*words == '@')
            text_printf(&prose, "`%.60s`", diagnostic->name);
        else
            text_add_char(&prose, *words);
    }
    if (prose.length) {
        text_add_char(&prose, '\n');
        text_add_wrapped(out, prose.bytes, 0, WIDTH);
    }
    text_clear(&prose);
    if (diagnostic->place.file)
        text_printf(&prose, "%s:%u: ", diagnostic->place.file->path, diagnostic->place.line);
    text_printf(&prose, "%s: %.240s\n", diagnostic->is_error ? "error" : "warning",
                diagnostic->message);
    text_add_wrapped(out, prose.bytes, 0, WIDTH);
    excerpt_add(out, diagnostic->place, lines_before, &diagnostic->note, 1);
    text_free(&prose);
}
