/* Text as editors and spreadsheets save it. */
#ifndef SUPPORT_ENCODING_H
#define SUPPORT_ENCODING_H

#include "text.h"

/* Appends `bytes` to `utf8` as UTF-8 with no byte-order mark. Line ends stay as they are.
 * It reads UTF-8, UTF-16 and UTF-32 by their marks, UTF-16 with no mark by its zero bytes, and
 * anything else that is not valid UTF-8 as Windows-1252.
 * Returns the name of the encoding, or NULL for data that is not text. */
const char *text_decode(const char *bytes, size_t length, Text *utf8);

#endif
