#include "problem.h"

#include "lsystems/support/escape.h"
#include "lsystems/support/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_WARNINGS = 20, SHOWN_AROUND = 70 };

PRINTF_LIKE(4, 0)
static void add(Problems *problems, bool is_error, size_t offset, const char *pattern,
                va_list arguments) {
    if (is_error ? first_error(problems) != NULL : problems->count >= MOST_WARNINGS)
        return;
    Text message = {0};
    text_vprintf(&message, pattern, arguments);
    problems->items = make_room(problems->items, problems->count, sizeof(Problem));
    problems->items[problems->count++] = (Problem){is_error, offset, text_take(&message)};
}

bool report_error(Problems *problems, size_t offset, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    add(problems, true, offset, pattern, arguments);
    va_end(arguments);
    return false;
}

void report_warning(Problems *problems, size_t offset, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    add(problems, false, offset, pattern, arguments);
    va_end(arguments);
}

const Problem *first_error(const Problems *problems) {
    for (size_t i = 0; i < problems->count; i++)
        if (problems->items[i].is_error)
            return &problems->items[i];
    return NULL;
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xc0) == 0x80;
}

static void add_stretch(Text *out, const char *from, const char *to) {
    char *stretch = copy_bytes(from, (size_t)(to - from));
    for (char *tab = stretch; (tab = strchr(tab, '\t'));)
        *tab = ' ';
    text_add_printable(out, stretch);
    free(stretch);
}

/* A long line is cut down to the part around the caret. */
static void add_excerpt(Text *out, const char *line, const char *at) {
    const char *from = at - line > SHOWN_AROUND ? at - SHOWN_AROUND : line,
               *end = at + strcspn(at, "\n");
    const char *to = end - at > SHOWN_AROUND ? at + SHOWN_AROUND : end;
    while (continues_character(*from))
        from++;
    while (continues_character(*to))
        to++;
    size_t start = out->length;
    text_add(out, from > line ? "  ..." : "  ");
    add_stretch(out, from, at);
    size_t columns = utf8_count(out->bytes + start, out->length - start);
    add_stretch(out, at, to);
    text_printf(out, "%s\n%*s^\n", to < end ? "..." : "", (int)columns, "");
}

void problem_describe(Text *out, const Problem *problem, const Source *source) {
    bool placed = problem->offset <= source->text.length;
    const char *text = text_string(&source->text), *at = text + (placed ? problem->offset : 0),
               *line = at;
    while (line > text && line[-1] != '\n')
        line--;
    text_add_printable(out, source->name);
    if (placed)
        text_printf(out, ":%u:%zu", source_line(source, problem->offset),
                    utf8_count(line, (size_t)(at - line)) + 1);
    text_add(out, problem->is_error ? ": " : ": warning: ");
    text_add_printable(out, problem->message);
    text_add_char(out, '\n');
    if (placed)
        add_excerpt(out, line, at);
}

void problems_free(Problems *problems) {
    for (size_t i = 0; i < problems->count; i++)
        free(problems->items[i].message);
    free(problems->items);
    *problems = (Problems){0};
}

CountText count_text(double count) {
    CountText shown = {""};
    char digits[24];
    if (!(count < 9e15)) {
        snprintf(shown.text, sizeof shown.text, count < 1e300 ? "about %.2g" : "more than 1e+300",
                 count);
        return shown;
    }
    int length = snprintf(digits, sizeof digits, "%.0f", count);
    for (int i = 0, at = 0; i < length; i++) {
        if (i > 0 && (length - i) % 3 == 0)
            shown.text[at++] = ',';
        shown.text[at++] = digits[i];
    }
    return shown;
}
