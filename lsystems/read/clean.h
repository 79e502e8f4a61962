/* Undoes what word processors, PDFs and web pages do to a system. */
#ifndef READ_CLEAN_H
#define READ_CLEAN_H

#include "source.h"

typedef struct {
    Text text;       /* in plain ASCII signs, with no comments and no double quotes */
    size_t *offsets; /* where each byte of that, and its end, is in the source */
} CleanText;

CleanText clean_text(const Text *source);

/* Where a byte of the clean text is in the source. */
size_t clean_offset(const CleanText *clean, const char *at);

void clean_free(CleanText *clean);

#endif
