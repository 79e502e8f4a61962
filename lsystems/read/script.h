/* A system file split into statements. This step forgives how people type and paste, and computes
 * nothing, so the viewer can also use it to find a value in the text. */
#ifndef READ_SCRIPT_H
#define READ_SCRIPT_H

#include "keys.h"
#include "source.h"

/* A rule, or a key and its value. The spans lie in the script's clean text. */
typedef struct {
    Key key;    /* KEY_RULES for a rule; KEY_VARIABLES for what is only there for the reader */
    Span left;  /* the key as typed, or what stands before the arrow */
    Span right; /* the value, or what stands after the arrow */
    size_t typed_value; /* where the value starts in the source */
} Statement;

typedef struct {
    Text clean;      /* the text in plain ASCII signs, with no comments and no double quotes */
    size_t *offsets; /* where each byte of that, and its end, is in the source */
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

/* The first step of script_read, in clean.c. */
void script_clean(Script *script, const Text *source);

/* Where a rule's two sides meet. In arrow.c. */
typedef enum { ARROW_NONE, ARROW_PLAIN, ARROW_EQUALS, ARROW_TIGHT_DOUBLE /* =>F */ } ArrowKind;
ArrowKind find_arrow(Span rule, Span *arrow);

#endif
