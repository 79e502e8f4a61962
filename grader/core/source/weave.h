/* Many edits in one file, so that one run of the compiler serves them all. A function gets a copy
 * of its body for each edit, and the variable LAB_EDIT of the environment picks one as it runs. */
#ifndef SOURCE_WEAVE_H
#define SOURCE_WEAVE_H

#include "edits.h"
#include "lsystems/support/list.h"

#include <stdbool.h>

/* A new string, with those edits whose indices are in `chosen`. */
char *weave(const char *source, const Edits *edits, const List *chosen);

/* Those of `chosen` in whose copies the compiler found nothing wrong. */
List weave_survivors(const List *chosen, const char *compiler_messages);

#endif
