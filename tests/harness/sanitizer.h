/* What the harness asks of AddressSanitizer. Without it, each gives the harmless answer. */
#ifndef HARNESS_SANITIZER_H
#define HARNESS_SANITIZER_H

#include <stdbool.h>
#include <stddef.h>

/* Whether malloc returns NULL for more than 64 MB, so that running out of memory can be tried. */
bool sanitizer_limits_allocations(void);

size_t sanitizer_allocated_bytes(void);

/* Whether `string` is the start of a live block from malloc. True if that cannot be known. */
bool sanitizer_owns(const char *string);

/* The size of that block, or SIZE_MAX if it cannot be known. */
size_t sanitizer_block_size(const char *string);

/* Whether `string` points into memory that was freed, or into a call that has returned. */
bool sanitizer_is_dead(const char *string);

/* Prints a report on standard error if it finds any. */
bool sanitizer_finds_leaks(void);

void sanitizer_print_stack(void);

#endif
