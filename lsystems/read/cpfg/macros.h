/* The macros of the C preprocessor, with and without arguments. */
#ifndef CPFG_MACROS_H
#define CPFG_MACROS_H

#include "lab/given/notation.h"
#include "lsystems/read/clean.h"
#include "lsystems/support/list.h"

typedef struct {
    char *name, *body;
    bool takes_arguments;
    List parameters;
    bool is_expanding; /* a macro does not expand within itself */
} Macro;

/* Start with zeros and `problems`, and end with macros_free. */
typedef struct {
    Problems *problems;
    size_t offset; /* that errors point at */
    Macro *items;
    size_t count, written;
} Macros;

/* `text` is what follows #define. */
bool macros_define(Macros *macros, Span text);
void macros_undefine(Macros *macros, Span name);
bool macros_have(const Macros *macros, Span name);

/* Appends the text with its macros expanded. */
bool macros_expand(Macros *macros, Span text, Text *out);

void macros_free(Macros *macros);

/* The name, number, string or single character that `text`, which is not empty, starts with. */
Span first_token(Span text);

#endif
