/* Undoes what word processors, PDFs and web pages do to a system. */
#ifndef READ_CLEAN_H
#define READ_CLEAN_H

#include "source.h"

typedef struct {
    Text text;       /* in plain ASCII signs, with no comments and no double quotes */
    size_t *offsets; /* where each byte of that, and its end, is in the source */
} CleanText;

CleanText clean_text(const Text *source);

/* Appends bytes that all stem from `offset` in the source. */
void clean_add(CleanText *clean, const char *bytes, size_t length, size_t offset);

/* Where a byte of the clean text is in the source. */
size_t clean_offset(const CleanText *clean, const char *at);

void clean_free(CleanText *clean);

#endif
