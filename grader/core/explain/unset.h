/* Recognises values that were never set. The compiler fills local variables, and the tests' malloc
 * fills its blocks, with bytes that make numbers which no exercise comes near. */
#ifndef EXPLAIN_UNSET_H
#define EXPLAIN_UNSET_H

#include "lsystems/support/text.h"

#define NEVER_SET "<never set>"

/* Adds `text` with NEVER_SET in place of each such number or address, and of any that is worked
 * out from one. Returns whether there was one. */
bool name_unset_values(Text *out, const char *text);

#endif
