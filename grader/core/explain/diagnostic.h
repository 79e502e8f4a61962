/* The errors and warnings in what gcc or clang printed, under LC_ALL=C. */
#ifndef EXPLAIN_DIAGNOSTIC_H
#define EXPLAIN_DIAGNOSTIC_H

#include "excerpt.h"

typedef struct {
    bool is_error;
    Place place, note; /* `note` is the first other place that the compiler points to */
    char *message;     /* without its flag */
    char *notes;       /* the messages of its notes, one after another */
    char *flag;        /* such as "shadow" or "sign-compare", or "" */
    char *name;        /* the first thing that the message quotes, or "" */
} Diagnostic;

typedef struct {
    Diagnostic *items;
    size_t count;
} Diagnostics;

Diagnostics diagnostics_read(const char *printed, const Sources *sources);
void diagnostics_free(Diagnostics *diagnostics);

/* Whether `text` holds one of the phrases that `signs` separates with |. */
bool has_sign(const char *text, const char *signs);

/* Adds `words` as a paragraph, with the diagnostic's name for each @, and then its place, the
 * compiler's own words and the lines. */
void diagnostic_explain(Text *out, const Diagnostic *diagnostic, const char *words,
                        unsigned lines_before);

#endif
