/* Where the test program and libwork.so lie in memory. */
#ifndef HARNESS_IMAGE_H
#define HARNESS_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uintptr_t base;
    uintptr_t *data; /* its global and static variables, as words */
    size_t data_words;
    bool may_have_thread_data; /* which is not among `data` */
} Image;

Image image_of_program(void);
Image image_of_library(void);

/* The offset of the call that returns to `address`, or 0 if that is not in the library's code. */
uint64_t image_call_offset(Image library, uintptr_t address);

/* Writes those of the return addresses that lie in the library to standard error, as a sanitizer
 * writes a stack trace. */
void image_print_trace(Image library, const uintptr_t *addresses, size_t count);

#endif
