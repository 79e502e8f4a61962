/* Finds blocks that nothing points to any more. */
#ifndef HARNESS_LEAKS_H
#define HARNESS_LEAKS_H

#include "blocks.h"

#include <stdbool.h>

/* Looks for a block that no global or static variable leads to. If there is one, reports the
 * earliest on standard error, in LeakSanitizer's form, and gives the number of its call. */
bool leaks_find(const Blocks *blocks, unsigned *call);

#endif
