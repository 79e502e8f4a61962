#include "text.h"

#include "memory.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void reserve(Text *text, size_t extra) {
    if (text->bytes && text->length + extra < text->capacity)
        return;
    text->capacity = 2 * (text->length + extra) + 16;
    text->bytes = reallocate(text->bytes, text->capacity);
}

void text_splice(Text *text, size_t at, size_t removed, const char *bytes, size_t length) {
    reserve(text, length);
    memmove(text->bytes + at + length, text->bytes + at + removed, text->length - at - removed);
    if (length)
        memcpy(text->bytes + at, bytes, length);
    text->length = text->length - removed + length;
    text->bytes[text->length] = '\0';
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    text_splice(text, text->length, 0, bytes, length);
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char byte) {
    reserve(text, 1);
    text->bytes[text->length++] = byte;
    text->bytes[text->length] = '\0';
}

void text_vprintf(Text *text, const char *pattern, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = vsnprintf(NULL, 0, pattern, again);
    va_end(again);
    if (length < 0)
        return;
    reserve(text, (size_t)length);
    vsnprintf(text->bytes + text->length, (size_t)length + 1, pattern, arguments);
    text->length += (size_t)length;
}

void text_printf(Text *text, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(text, pattern, arguments);
    va_end(arguments);
}

void text_add_wrapped(Text *text, const char *prose, size_t indent, size_t width) {
    size_t column = 0;
    for (prose += strspn(prose, " \n"); *prose; prose += strspn(prose, " \n")) {
        size_t length = strcspn(prose, " \n");
        if (column > 0 && column + 1 + length > width) {
            text_add_char(text, '\n');
            column = 0;
        }
        size_t spaces = column ? 1 : indent;
        text_printf(text, "%*s%.*s", (int)spaces, "", (int)length, prose);
        column += spaces + length;
        prose += length;
    }
    text_add_char(text, '\n');
}

const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

char *text_take(Text *text) {
    char *bytes = text->bytes ? text->bytes : copy_string("");
    *text = (Text){0};
    return bytes;
}

void text_clear(Text *text) {
    text->length = 0;
    if (text->bytes)
        text->bytes[0] = '\0';
}

void text_free(Text *text) {
    free(text->bytes);
    *text = (Text){0};
}

char *format(const char *pattern, ...) {
    Text text = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&text, pattern, arguments);
    va_end(arguments);
    return text_take(&text);
}

bool equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool ends_with(const char *string, const char *suffix) {
    size_t length = strlen(string), tail = strlen(suffix);
    return length >= tail && equal(string + length - tail, suffix);
}

char *trim(char *string) {
    while (isspace((unsigned char)*string))
        string++;
    size_t length = strlen(string);
    while (length > 0 && isspace((unsigned char)string[length - 1]))
        string[--length] = '\0';
    return string;
}
