#include "sanitizer.h"

bool sanitizer_limits_allocations(void) {
    return true;
}

#ifdef LAB_SANITIZED

#include <sanitizer/asan_interface.h>

/* gcc has this but not its header. */
int __sanitizer_get_ownership(const volatile void *block); // NOLINT(bugprone-reserved-identifier)

bool sanitizer_is_on(void) {
    return true;
}

bool sanitizer_owns(const void *start) {
    return __sanitizer_get_ownership(start);
}

bool sanitizer_is_freed(const void *address, uintptr_t callers[MOST_CALLERS]) {
    void *frames[MOST_CALLERS];
    int thread;
    size_t count = __asan_get_free_stack((void *)address, frames, MOST_CALLERS, &thread);
    for (size_t i = 0; i < count && i < MOST_CALLERS; i++)
        callers[i] = (uintptr_t)frames[i] + 1;
    return count > 0;
}

void sanitizer_move_end(const char *start, size_t from, size_t to) {
    if (to > from)
        __asan_unpoison_memory_region(start + from, to - from);
    else
        __asan_poison_memory_region(start + to, (from - to) + -from % 8);
}

uintptr_t sanitizer_report_address(void) {
    return (uintptr_t)__asan_get_report_address();
}

#else

bool sanitizer_is_on(void) {
    return false;
}

bool sanitizer_owns(const void *start) {
    (void)start;
    return true;
}

bool sanitizer_is_freed(const void *address, uintptr_t callers[MOST_CALLERS]) {
    (void)address, (void)callers;
    return false;
}

void sanitizer_move_end(const char *start, size_t from, size_t to) {
    (void)start, (void)from, (void)to;
}

uintptr_t sanitizer_report_address(void) {
    return 0;
}

#endif
