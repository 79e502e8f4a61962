/* Spans, and errors in them. */
#include "notation.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool notation_error(Notation *notation, const char *at, const char *pattern, ...) {
    if (notation->error_at)
        return false;
    notation->error_at = at;
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(notation->error, sizeof notation->error, pattern, arguments);
    va_end(arguments);
    return false;
}

size_t notation_variable(const Notation *notation, Span name) {
    size_t length = (size_t)(name.end - name.at);
    for (size_t i = 1; i < notation->variable_count; i++) {
        Span other = notation->variables[i];
        if ((size_t)(other.end - other.at) == length && memcmp(other.at, name.at, length) == 0)
            return i;
    }
    return 0;
}

Span span_of(const char *string) {
    return (Span){string, string + strlen(string)};
}

Span span_trimmed(Span text) {
    while (text.at < text.end && *text.at == ' ')
        text.at++;
    while (text.at < text.end && text.end[-1] == ' ')
        text.end--;
    return text;
}

bool span_is_blank(Span text) {
    text = span_trimmed(text);
    return text.at == text.end;
}

bool span_is(Span text, const char *string) {
    size_t length = (size_t)(text.end - text.at);
    return strlen(string) == length && memcmp(text.at, string, length) == 0;
}

Span span_name(Span text) {
    const char *end = text.at;
    for (; end < text.end; end++) {
        unsigned char letter = (unsigned char)*end;
        if (!isalpha(letter) && letter != '_' && letter < 0x80 &&
            !(isdigit(letter) && end > text.at))
            break;
    }
    return (Span){text.at, end};
}

const char *span_find(Span text, char wanted) {
    for (long depth = 0; text.at < text.end; text.at++) {
        if (*text.at == wanted && depth == 0)
            break;
        depth += (*text.at == '(') - (*text.at == ')' && depth > 0);
    }
    return text.at;
}
