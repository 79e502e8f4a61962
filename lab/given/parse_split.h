/* Reads the successor of a rule that splits a box. */
#ifndef LAB_PARSE_SPLIT_H
#define LAB_PARSE_SPLIT_H

#include "notation.h"

/* The } that ends the split which `body` starts with, or body.end if that is missing. NULL if it
 * starts with no split. */
const char *end_of_split(Span body);

/* The rule's predecessor has been read. */
bool parse_split(Notation *notation, Span text, Rule *rule);

#endif
