/* The one place where growing arrays get their memory. */
#ifndef LAB_ARRAY_H
#define LAB_ARRAY_H

#include <stddef.h>

/* Returns `items`, perhaps moved, with room for at least `needed` items of `item_size` bytes, and
 * updates `*capacity`. Returns NULL when memory runs out, and then `items` is still valid.
 * The capacity at least doubles when it grows, so n appends cost O(n) in all. */
void *array_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);

#endif
