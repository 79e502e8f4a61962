/* Allocation for bookkeeping: names, paths, messages and other small things.
 * These never return NULL. They end the program with a message, since nothing useful can be done
 * without a few bytes. Whatever grows with a user's input (words, lines, meshes, pixels) uses
 * malloc or lab/given/array.h instead, and reports failure. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

/* Zeroed memory for `count` items. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t item_size);

/* Makes room for one more item in an array of `count` items that only this function has sized. */
__attribute__((returns_nonnull)) void *make_room(void *items, size_t count, size_t item_size);

__attribute__((returns_nonnull)) void *reallocate(void *items, size_t bytes);
__attribute__((returns_nonnull)) char *copy_string(const char *string);
__attribute__((returns_nonnull)) char *copy_bytes(const char *bytes, size_t length);

#endif
