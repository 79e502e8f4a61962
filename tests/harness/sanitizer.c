#include "sanitizer.h"

#include <stdint.h>

#ifdef LAB_SANITIZED

#include <sanitizer/asan_interface.h>
#include <sanitizer/lsan_interface.h>

/* gcc has these but not their header. */
// NOLINTBEGIN(bugprone-reserved-identifier)
size_t __sanitizer_get_current_allocated_bytes(void);
size_t __sanitizer_get_allocated_size(const volatile void *block);
int __sanitizer_get_ownership(const volatile void *block);
// NOLINTEND(bugprone-reserved-identifier)

bool sanitizer_limits_allocations(void) {
    return true;
}

size_t sanitizer_allocated_bytes(void) {
    return __sanitizer_get_current_allocated_bytes();
}

bool sanitizer_owns(const char *string) {
    return __sanitizer_get_ownership(string);
}

size_t sanitizer_block_size(const char *string) {
    return __sanitizer_get_allocated_size(string);
}

bool sanitizer_is_dead(const char *string) {
    return __asan_address_is_poisoned(string);
}

/* A pointer left behind on the stack would hide a leak on some runs and not on others. */
__attribute__((noinline, no_sanitize_address)) static void scrub_stack(void) {
    volatile uint64_t stale[1 << 15];
    for (size_t i = 0; i < sizeof stale / sizeof *stale; i++)
        stale[i] = 0;
}

bool sanitizer_finds_leaks(void) {
    scrub_stack();
#ifdef LAB_FINDS_LEAKS
    return __lsan_do_recoverable_leak_check() != 0;
#else
    return false;
#endif
}

void sanitizer_print_stack(void) {
    __sanitizer_print_stack_trace();
}

#else

bool sanitizer_limits_allocations(void) {
    return false;
}

size_t sanitizer_allocated_bytes(void) {
    return 0;
}

bool sanitizer_owns(const char *string) {
    (void)string;
    return true;
}

size_t sanitizer_block_size(const char *string) {
    (void)string;
    return SIZE_MAX;
}

bool sanitizer_is_dead(const char *string) {
    (void)string;
    return false;
}

bool sanitizer_finds_leaks(void) {
    return false;
}

void sanitizer_print_stack(void) {
}

#endif
