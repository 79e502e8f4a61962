#include "memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *checked(void *memory) {
    if (!memory) {
        fputs("Out of memory.\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

void *allocate(size_t count, size_t item_size) {
    return checked(calloc(count ? count : 1, item_size));
}

void *reallocate(void *items, size_t bytes) {
    return checked(realloc(items, bytes ? bytes : 1));
}

void *make_room(void *items, size_t count, size_t item_size) {
    /* The capacity is the next power of two, so it need not be stored. */
    if (items && (count & (count - 1)) != 0)
        return items;
    return reallocate(items, (count ? 2 * count : 1) * item_size);
}

char *copy_bytes(const char *bytes, size_t length) {
    char *copy = allocate(length + 1, 1);
    if (length)
        memcpy(copy, bytes, length);
    return copy;
}

char *copy_string(const char *string) {
    return copy_bytes(string, strlen(string));
}
