/* What a process group uses, read from /proc. No rlimit can do this: AddressSanitizer reserves
 * terabytes of address space, and each fork starts with a fresh allowance. */
#ifndef SANDBOX_USAGE_H
#define SANDBOX_USAGE_H

#include "types.h"

/* Which cap, if any, the cell's running command is over at this moment. */
Excess usage_check(const Cell *cell, Caps caps);

#endif
