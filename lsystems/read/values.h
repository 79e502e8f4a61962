/* Reads the value of a key, in the ways that people write numbers, vectors and colours. */
#ifndef READ_VALUES_H
#define READ_VALUES_H

#include "script.h"
#include "system_data.h"

typedef struct {
    System *system;
    Script *script;
    Problems *problems;
    size_t random_calls;    /* so far */
    OrganShape *last_organ; /* which `points` adds to */
} Reading;

bool read_setting(Reading *reading, const Statement *statement);
bool read_define(Reading *reading, const Statement *statement);

/* A new string: the value as it stands in the source, where # may be part of it. */
char *typed_value(const Reading *reading, const Statement *statement);

/* A number or an expression of constants, as a word of such a value. An error points at `offset`.
 */
bool read_typed_number(Reading *reading, const char *word, size_t offset, double *number);

/* A notation with the constants that are defined so far. */
Notation reading_notation(const Reading *reading);

/* Passes on the notation's error. Returns false. */
bool report_notation(Reading *reading, const Notation *notation);

/* Turns each comma between two digits, outside parentheses, into a point, in the clean text. */
void accept_decimal_commas(Script *script, Span text);

#endif
