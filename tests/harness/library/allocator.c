/* Linked into libwork.so, where it sends the code under test to the allocator of heap.h. The
 * definitions are weak, so a student's own strdup still wins, and the library does not export them.
 */
#include "../heap.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's are reserved names
#define WEAK __attribute__((weak))

WEAK void *malloc(size_t size) {
    return lab_heap_allocate(1, size, false);
}

WEAK void *calloc(size_t count, size_t size) {
    return lab_heap_allocate(count, size, true);
}

WEAK void *realloc(void *block, size_t size) {
    return lab_heap_resize(block, size);
}

WEAK void *reallocarray(void *block, size_t count, size_t size) {
    return lab_heap_resize(block, size && count > SIZE_MAX / size ? SIZE_MAX : count * size);
}

WEAK void free(void *block) {
    lab_heap_free(block);
}

WEAK size_t strlen(const char *string) {
    return lab_string_length(string);
}

static char *copy_of(const char *string, size_t length) {
    char *copy = lab_heap_allocate(1, length + 1, false);
    if (copy) {
        memcpy(copy, string, length);
        copy[length] = '\0';
    }
    return copy;
}

WEAK char *strdup(const char *string) {
    return copy_of(string, lab_string_length(string));
}

WEAK char *strndup(const char *string, size_t most) {
    return copy_of(string, strnlen(string, most));
}

WEAK int asprintf(char **string, const char *pattern, ...) {
    va_list measuring, writing;
    va_start(measuring, pattern);
    va_copy(writing, measuring);
    int length = vsnprintf(NULL, 0, pattern, measuring);
    *string = length < 0 ? NULL : lab_heap_allocate(1, (size_t)length + 1, false);
    length = *string ? vsnprintf(*string, (size_t)length + 1, pattern, writing) : -1;
    va_end(writing);
    va_end(measuring);
    return length;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
