/* What the harness asks of AddressSanitizer. Without it, each gives the harmless answer. */
#ifndef HARNESS_SANITIZER_H
#define HARNESS_SANITIZER_H

#include "report.h"

#include <stddef.h>

bool sanitizer_is_on(void);

/* Whether `start` is the start of a live block from malloc. True if that cannot be known. */
bool sanitizer_owns(const void *start);

/* Whether `address` lies in a block that was freed. If so, gives the return addresses. */
bool sanitizer_is_freed(const void *address, uintptr_t callers[MOST_CALLERS]);

/* The end of what may be used of a block moves from one size to another. */
void sanitizer_move_end(const char *start, size_t from, size_t to);

/* The address that the report in progress is about, or 0. */
uintptr_t sanitizer_report_address(void);

/* Always true, as heap.h sets the limit. It stays for the tests of courses that ask. */
bool sanitizer_limits_allocations(void);

#endif
