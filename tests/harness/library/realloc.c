/* Under AddressSanitizer every realloc copies, so growing a string by a few bytes at a time is
 * quadratic there although it is quick with an ordinary malloc. That would fail a right answer.
 * The code under test therefore gets this realloc, which leaves spare room in large blocks. Small
 * blocks stay exact, so that overflows are still caught. */
#include <stdint.h>
#include <stdlib.h>

// NOLINTBEGIN(bugprone-reserved-identifier)
size_t __sanitizer_get_allocated_size(const volatile void *block);
int __sanitizer_get_ownership(const volatile void *block);
// NOLINTEND(bugprone-reserved-identifier)

enum { LARGE = 4096 };

void *roomy_realloc(void *block, size_t size) {
    if (size < LARGE || size > SIZE_MAX / 2 || !block || !__sanitizer_get_ownership(block))
        return realloc(block, size);
    if (size <= __sanitizer_get_allocated_size(block))
        return block;
    return realloc(block, 2 * size);
}
