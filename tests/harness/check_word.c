/* Checking strings that the code under test has allocated. */
#include "check.h"

#include "sanitizer.h"

#include <stdlib.h>
#include <string.h>

enum { CONTEXT = 24 };

void expect_new_string(const char *actual) {
    if (!actual)
        fail("Expected: a new string\nActual:   NULL, which must mean that memory ran out");
    const Block *block = blocks_find(heap_blocks(), actual);
    uintptr_t freed_by[MOST_CALLERS] = {0};
    bool is_freed = !block && sanitizer_is_freed(actual, freed_by);
    bool is_unterminated = block && !memchr(actual, '\0', block->size);
    if (is_freed || is_unterminated)
        heap_blame(is_freed ? freed_by : block->callers);
    if (is_freed)
        fail("Expected: a new string from malloc\nActual:   a pointer to a block that has been "
             "freed, in the marked line\nThe caller reads the result and then frees it, so your "
             "function must not.");
    size_t around = block ? SIZE_MAX : heap_size_around((uintptr_t)actual);
    if (around != SIZE_MAX)
        fail("Expected: the start of a block from malloc\nActual:   a pointer further on in a "
             "block of %zu bytes\nReturn the pointer that malloc gave, and move a copy of it.",
             around);
    if (!block && !sanitizer_owns(actual))
        fail("Expected: a new string from malloc\nActual:   a pointer that malloc did not give\n"
             "The caller frees the result. So it cannot be an argument, a literal, an array, or\n"
             "the garbage that a function gives when it ends with no `return`.");
    if (is_unterminated)
        fail(
            "Expected: a string that ends in '\\0'\nActual:   a block of %zu byte%s with no "
            "'\\0' in it, which holds %s\nmalloc does not clear memory. A string needs a byte for "
            "its '\\0', and you must write it.\nThe marked line allocates the block.",
            block->size, block->size == 1 ? "" : "s",
            show_word(show("%.*s", block->size < CONTEXT ? (int)block->size : CONTEXT, actual).text)
                .text);
}

void expect_word(char *actual, const char *expected) {
    expect_new_string(actual);
    if (strcmp(actual, expected) != 0) {
        size_t same = 0;
        while (actual[same] == expected[same])
            same++;
        size_t from = same > 2 * (size_t)CONTEXT ? same - CONTEXT : 0;
        const char *cut = from ? "..." : "";
        mismatch(from ? show("The first difference is at index %zu.", same).text : NULL,
                 show("%s%s", cut, show_word(expected + from).text).text,
                 show("%s%s", cut, show_word(actual + from).text).text);
    }
    free(actual);
}
