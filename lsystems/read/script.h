/* A system file split into statements. This step forgives how people type and paste, and computes
 * nothing, so the viewer can also use it to find a value in the text. */
#ifndef READ_SCRIPT_H
#define READ_SCRIPT_H

#include "clean.h"
#include "keys.h"

/* A rule, or a key and its value. The spans lie in the script's clean text. */
typedef struct {
    Key key;    /* KEY_RULES for a rule; KEY_VARIABLES for what is only there for the reader */
    Span left;  /* the key as typed, or what stands before the arrow */
    Span right; /* the value, or what stands after the arrow */
    size_t typed_value; /* where the value starts in the source */
} Statement;

typedef struct {
    CleanText clean;
    Statement *statements;
    size_t count;
} Script;

/* Free `script` also on failure. It then holds every statement that could be read. */
bool script_read(Script *script, const Text *source, Problems *problems);
void script_free(Script *script);

/* Where a byte of the clean text is in the source. */
size_t script_offset(const Script *script, const char *at);

/* Splits the value of a `define` into the name and its expression. */
void split_define(Span value, Span *name, Span *expression);

#endif
