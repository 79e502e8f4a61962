/* Reads the value of a key, in the ways that people write numbers, vectors and colours. */
#ifndef READ_VALUES_H
#define READ_VALUES_H

#include "script.h"
#include "system_data.h"

typedef struct {
    System *system;
    Script *script;
    Problems *problems;
} Reading;

bool read_setting(Reading *reading, const Statement *statement);
bool read_define(Reading *reading, const Statement *statement);

/* A notation with the constants that are defined so far. */
Notation reading_notation(const Reading *reading);

/* Passes on the notation's error. Returns false. */
bool report_notation(Reading *reading, const Notation *notation);

/* Turns each comma between two digits, outside parentheses, into a point, in the clean text. */
void accept_decimal_commas(Script *script, Span text);

#endif
