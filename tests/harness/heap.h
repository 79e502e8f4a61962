/* The allocator of the code under test. It stands on the C library's, and keeps a record of every
 * block. So leaks are found, and memory runs out, in the same way with and without sanitizers. */
#ifndef HARNESS_HEAP_H
#define HARNESS_HEAP_H

#include "blocks.h"
#include "report.h"

/* For library/allocator.c. */
void *lab_heap_allocate(size_t count, size_t size, bool zeroed);
void *lab_heap_resize(void *start, size_t size);
void lab_heap_free(void *start);
size_t lab_string_length(const char *string);

/* Starts to note refused requests and the numbers of calls in `notes`. */
void heap_report_to(Notes *notes);

/* Call it at the base of each thread that runs code under test, or its callers are not recorded. */
void heap_enter_thread(void);

const Blocks *heap_blocks(void);

/* Whether no block is in use, and nothing is set for coming calls. */
bool heap_is_at_rest(void);

/* Has the feedback on the coming failure mark the line that these return addresses lead to. */
void heap_blame(const uintptr_t callers[MOST_CALLERS]);

/* The size that was asked for the block with `address` in it or in its spare room, or SIZE_MAX. */
size_t heap_size_around(uintptr_t address);

/* Refuses the `nth` request from now, counted from 1, and no other. */
void heap_refuse(unsigned nth);

/* Ends that, and returns whether it came to it. */
bool heap_stop_refusing(void);

/* The most memory in use since heap_start_measuring. The call stack is seen at allocations only. */
typedef struct {
    size_t heap_bytes, stack_bytes;
} Usage;

void heap_start_measuring(void);
Usage heap_usage(void);

/* Makes strlen of this very string take no time, so that a test about something else does not
 * punish `i < strlen(word)`. NULL ends that. */
void remember_length_of(const char *string);

#endif
