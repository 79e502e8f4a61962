/* Checking strings that the code under test has allocated. */
#include "check.h"

#include "sanitizer.h"

#include <stdlib.h>
#include <string.h>

/* AddressSanitizer fills fresh memory with this byte. */
enum { UNWRITTEN = 0xbe, CONTEXT = 24 };

static const char NO_TERMINATOR[] =
    "Missing terminator. A C string ends in '\\0'. Allocate one byte more than the word's length, "
    "and write the '\\0' yourself: malloc does not clear memory.";

void expect_new_string(const char *actual) {
    if (!actual) {
        suspect(true, "NULL with memory to spare. NULL means that memory ran out, and nothing "
                      "else. Even an empty word is a new string.");
        fail("Expected: a new string\nActual:   NULL");
    }
    if (!sanitizer_owns(actual)) {
        suspect(sanitizer_is_dead(actual),
                "Returning dead memory. The string was freed, or was a local array, before the "
                "caller could read it.");
        suspect(true, "Not from malloc. The caller frees the result, so it must be the start of a "
                      "block of its own: not an argument, a literal, a static array or a pointer "
                      "that has moved on.");
        fail("Expected: a new string from malloc\nActual:   a pointer that free() cannot take");
    }
    size_t size = sanitizer_block_size(actual);
    if (size != SIZE_MAX && !memchr(actual, '\0', size)) {
        suspect(true, NO_TERMINATOR);
        fail("Expected: a string that ends in '\\0'\nActual:   a block of %zu byte%s with no '\\0' "
             "in it",
             size, size == 1 ? "" : "s");
    }
}

void expect_word(char *actual, const char *expected) {
    expect_new_string(actual);
    if (strcmp(actual, expected) == 0) {
        free(actual);
        return;
    }
    size_t same = 0;
    while (actual[same] == expected[same])
        same++;
    suspect(!expected[same] && (unsigned char)actual[same] == UNWRITTEN, NO_TERMINATOR);
    suspect((unsigned char)actual[same] == UNWRITTEN,
            "Reading fresh memory. malloc does not clear memory, so it holds no empty string for "
            "strcat to add to, and a byte that you skip stays garbage (shown as \\xbe).");
    size_t from = same > 2 * (size_t)CONTEXT ? same - CONTEXT : 0;
    const char *cut = from ? "..." : "";
    fail_comparison(from ? show("The first difference is at index %zu.", same).text : NULL,
                    show("%s%s", cut, show_word(expected + from).text).text,
                    show("%s%s", cut, show_word(actual + from).text).text);
}
