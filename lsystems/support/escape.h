/* Keeps other people's text as text, wherever it is shown. */
#ifndef SUPPORT_ESCAPE_H
#define SUPPORT_ESCAPE_H

#include "text.h"

#include <stdint.h>

/* Decodes the UTF-8 character at the start of a terminated string.
 * Returns its length in bytes, or 0 if the bytes there are not UTF-8. */
size_t utf8_decode(const char *string, uint32_t *character);

/* The number of characters in the first `length` bytes. */
size_t utf8_count(const char *string, size_t length);

/* Adds valid UTF-8 with no control character but newline and tab. Other bytes become \xNN. */
void text_add_printable(Text *text, const char *string);

/* As text_add_printable, and safe in HTML and SVG, both between tags and in attributes. */
void text_add_markup(Text *text, const char *string);

/* Adds a JSON string, with its quotes. */
void text_add_json(Text *text, const char *string);

#endif
