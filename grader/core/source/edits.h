/* Small changes to the functions of a C file, of the size of a slip. `make mutants` makes slips in
 * the solutions with them, and line_search.h undoes slips in an answer. Not every edit compiles. */
#ifndef SOURCE_EDITS_H
#define SOURCE_EDITS_H

#include <stddef.h>

/* In the order in which they are worth trying. */
typedef enum {
    EDIT_CONDITION, /* an `if` that never holds, or one part fewer in a chain of && or || */
    EDIT_SIGN,      /* a minus before an angle */
    EDIT_STEP,      /* + 1 or - 1 for a ++ or -- within an argument */
    EDIT_TYPE,      /* `double` for a narrower type */
    EDIT_ORDER,     /* two arguments, indices or statements change places */
    EDIT_NAME,      /* another variable of the same type, or a kindred member or function */
    EDIT_OPERATOR,  /* a neighbouring operator, or none for a leading - or ! */
    EDIT_VALUE,     /* a neighbouring number or truth value, or 0 for an index */
    EDIT_DROP,      /* a statement is left out */
    EDIT_KINDS
} EditKind;

typedef struct {
    EditKind kind;
    size_t start, end; /* the offsets of what is replaced */
    char *text;
    size_t body_start, body_end; /* of the function that it is in, with its braces */
} Edit;

typedef struct {
    Edit *items; /* in the order of the file */
    size_t count;
} Edits;

Edits edits_of(const char *source);
void edits_free(Edits *edits);

/* A new string. */
char *edit_apply(const char *source, const Edit *edit);

#endif
