/* Reads expressions and rules from clean text. It compiles them and computes nothing.
 * Whatever a parse function fills in is the caller's to free, also after an error. */
#ifndef LAB_NOTATION_H
#define LAB_NOTATION_H

#include "grammar.h"

enum { MAX_EXPRESSION_DEPTH = 100 };

/* The text from `at` up to `end`. It lies within a terminated string. */
typedef struct {
    const char *at, *end;
} Span;

typedef struct {
    char *name;
    double value;
} Constant;

/* The names in scope, and the first error. Start with zeros, and perhaps some constants. */
typedef struct {
    const Constant *constants;
    size_t constant_count;
    Span variables[MAX_NAMED + 1]; /* of the rule that is being read; [0] is not used */
    size_t variable_count;
    size_t random_calls;  /* so far in the file */
    const char *error_at; /* NULL while all is well */
    char error[256];
} Notation;

bool parse_expression(Notation *notation, Span text, Expression *out);

/* A row of modules, such as an axiom. It fills in only rule->successor. */
bool parse_modules(Notation *notation, Span text, Rule *rule);

/* `head` is what stands before the arrow, and `body` what stands after it. */
bool parse_rule(Notation *notation, Span head, Span body, Rule *rule);

/* The number of the variable with this name, or 0 if there is none. */
size_t notation_variable(const Notation *notation, Span name);

/* Notes an error unless there is one already. Returns false. */
__attribute__((format(printf, 3, 4))) bool notation_error(Notation *notation, const char *at,
                                                          const char *pattern, ...);

Span span_of(const char *string);
Span span_trimmed(Span text);
bool span_is_blank(Span text);
bool span_is(Span text, const char *string);

/* The name at the start of `text`; empty if there is none. Names may hold non-ASCII letters. */
Span span_name(Span text);

/* The first `wanted` outside all parentheses, or text.end. */
const char *span_find(Span text, char wanted);

#endif
