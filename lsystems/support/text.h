/* A growing string, and small questions about strings. Start with `Text text = {0};`. */
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

typedef struct {
    char *bytes; /* NULL until something is added, then always terminated */
    size_t length, capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char byte);
PRINTF_LIKE(2, 3) void text_printf(Text *text, const char *pattern, ...);
PRINTF_LIKE(2, 0) void text_vprintf(Text *text, const char *pattern, va_list arguments);

/* Adds `prose` broken into lines of at most `width` columns, each indented by `indent` spaces. */
void text_add_wrapped(Text *text, const char *prose, size_t indent, size_t width);

/* Replaces `removed` bytes at `at` by `length` others. */
void text_splice(Text *text, size_t at, size_t removed, const char *bytes, size_t length);

/* The contents, "" when empty. Valid until the next change. */
const char *text_string(const Text *text);

/* Hands the contents to the caller, who frees them, and leaves `text` empty. */
__attribute__((returns_nonnull)) char *text_take(Text *text);
void text_clear(Text *text);
void text_free(Text *text);

/* A new string, as printf would write it. */
__attribute__((returns_nonnull)) PRINTF_LIKE(1, 2) char *format(const char *pattern, ...);

bool equal(const char *a, const char *b);
bool starts_with(const char *string, const char *prefix);
bool ends_with(const char *string, const char *suffix);

/* Cuts white space off both ends, in place, and returns the new start. */
char *trim(char *string);

#endif
