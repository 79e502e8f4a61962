#include "heap.h"

#include "image.h"
#include "sanitizer.h"

#include <errno.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Fresh blocks are filled this far. A block of at least ROOMY bytes gets spare room as it grows. */
enum { FILLED_BYTES = 1 << 16, ROOMY = 4096, HUGE_PAGE = 2 << 20 };

/* malloc takes no context, so this has to be a global. */
static struct {
    Blocks blocks;
    Notes *notes;
    unsigned until_refusal;
    bool starving, refused;
    size_t bytes, bytes_at_start, peak_bytes;
    uintptr_t frame_at_start, deepest_frame;
    const char *known_string;
    size_t known_length;
} heap;

static atomic_flag busy = ATOMIC_FLAG_INIT;
static _Thread_local uintptr_t stack_base;

static void lock(void) {
    while (atomic_flag_test_and_set(&busy))
        continue;
}

static void unlock(void) {
    atomic_flag_clear(&busy);
}

void heap_report_to(Notes *notes) {
    heap.notes = notes;
}

void heap_enter_thread(void) {
    stack_base = (uintptr_t)__builtin_frame_address(0) + 256;
}

const Blocks *heap_blocks(void) {
    return &heap.blocks;
}

bool heap_is_at_rest(void) {
    return !heap.blocks.count && !heap.starving && !heap.known_string;
}

/* Each frame starts with the address of its caller's frame, and then the return address. */
static void note_callers(Block *block) {
    const uintptr_t *frame = __builtin_frame_address(0);
    if ((uintptr_t)frame < heap.deepest_frame && stack_base)
        heap.deepest_frame = (uintptr_t)frame;
    for (size_t i = 0; i < MOST_CALLERS; i++) {
        if (frame[0] <= (uintptr_t)frame || frame[0] >= stack_base || frame[0] % sizeof *frame)
            return;
        frame = (const uintptr_t *)frame[0]; // NOLINT(performance-no-int-to-ptr)
        block->callers[i] = frame[1];
    }
}

/* Keeps only the start and the capacity of its record. */
static void note_size(Block *block, size_t size) {
    heap.bytes += size - block->size;
    heap.peak_bytes = heap.bytes > heap.peak_bytes ? heap.bytes : heap.peak_bytes;
    *block = (Block){block->start,  size, block->capacity, heap.notes ? heap.notes->calls : 0,
                     heap.starving, {0}};
}

static void record(void *start, size_t size, size_t capacity) {
    Block block = {.start = start, .capacity = capacity};
    lock();
    note_size(&block, size);
    note_callers(&block);
    blocks_add(&heap.blocks, &block);
    unlock();
}

static bool resize_in_place(const void *start, size_t size) {
    lock();
    Block *block = blocks_find(&heap.blocks, start);
    bool fits = block && size <= block->capacity;
    if (fits) {
        sanitizer_move_end(start, block->size, size);
        note_size(block, size);
        note_callers(block);
    }
    unlock();
    return fits;
}

/* Returns the record, which has no `start` if there was none. */
static Block forget(const void *start) {
    lock();
    Block *found = blocks_find(&heap.blocks, start), block = found ? *found : (Block){0};
    if (found)
        blocks_remove(&heap.blocks, found);
    heap.bytes -= block.size;
    unlock();
    return block;
}

void heap_blame(const uintptr_t callers[MOST_CALLERS]) {
    Image library = image_of_library();
    for (size_t i = 0; heap.notes && !heap.notes->assertion[0] && i < MOST_CALLERS; i++)
        heap.notes->blamed[i] = image_call_offset(library, callers[i]);
}

static bool refuses(size_t size) {
    bool on_purpose = heap.until_refusal && --heap.until_refusal == 0;
    heap.refused |= on_purpose;
    if (size > MOST_ALLOCATED && heap.notes && !heap.notes->assertion[0]) {
        Block refused = {0};
        note_callers(&refused);
        heap_blame(refused.callers);
        heap.notes->refused_bytes = size;
    }
    if (on_purpose || size > MOST_ALLOCATED)
        errno = ENOMEM;
    return on_purpose || size > MOST_ALLOCATED;
}

static void fill(char *start, size_t from, size_t to) {
    if (from < to && from < FILLED_BYTES)
        memset(start + from, UNSET_BYTE, (to < FILLED_BYTES ? to : FILLED_BYTES) - from);
}

void *lab_heap_allocate(size_t count, size_t size, bool zeroed) {
    size_t bytes = size && count > SIZE_MAX / size ? SIZE_MAX : count * size;
    // NOLINTNEXTLINE(clang-analyzer-optin.portability.UnixAPI): 0 is passed on as it was asked
    char *start = refuses(bytes) ? NULL : zeroed ? calloc(bytes, 1) : malloc(bytes);
    if (start) {
        fill(start, 0, zeroed ? 0 : bytes);
        record(start, bytes, bytes);
    }
    return start;
}

/* As AddressSanitizer's realloc. A word that grows until memory runs out spends most of its time in
 * page faults, which huge pages save. */
static char *move_to_huge_pages(const Block *old, size_t capacity) {
    char *moved = malloc(capacity);
    if (!moved)
        return NULL;
#ifdef MADV_HUGEPAGE
    size_t skipped = -(uintptr_t)moved % HUGE_PAGE;
    madvise(moved + skipped, capacity - skipped, MADV_HUGEPAGE);
#endif
    memcpy(moved, old->start, old->size);
    free(old->start);
    return moved;
}

/* Under AddressSanitizer every realloc copies, so growing a string by a few bytes at a time would
 * be quadratic, although it is quick with an ordinary malloc. The spare room prevents that. It is
 * poisoned, so that an overflow into it is still caught. */
void *lab_heap_resize(void *start, size_t size) {
    if (refuses(size))
        return NULL;
    if (size >= ROOMY && resize_in_place(start, size))
        return start;
    Block old = forget(start);
    size_t capacity = old.start && size >= ROOMY ? 2 * size : size;
    bool is_huge = old.start && size >= 2 * (size_t)HUGE_PAGE && sanitizer_is_on();
    char *moved = capacity > MOST_ALLOCATED ? NULL
                  : is_huge                 ? move_to_huge_pages(&old, capacity)
                                            : realloc(start, capacity);
    if (moved) {
        fill(moved, old.start || !start ? old.size : size, size);
        sanitizer_move_end(moved, capacity, size);
        record(moved, size, capacity);
    } else if (old.start && size > 0) {
        record(old.start, old.size, old.capacity);
    }
    return moved;
}

void lab_heap_free(void *start) {
    forget(start);
    free(start);
}

size_t heap_size_around(uintptr_t address) {
    for (size_t i = 0; i < heap.blocks.slot_count; i++) {
        const Block *block = &heap.blocks.slots[i];
        if (block->start && address - (uintptr_t)block->start <= block->capacity)
            return block->size;
    }
    return SIZE_MAX;
}

void heap_refuse(unsigned nth) {
    heap.until_refusal = nth;
    heap.starving = true;
    heap.refused = false;
}

bool heap_stop_refusing(void) {
    heap.until_refusal = 0;
    heap.starving = false;
    return heap.refused;
}

void heap_start_measuring(void) {
    heap.peak_bytes = heap.bytes_at_start = heap.bytes;
    heap.deepest_frame = heap.frame_at_start = (uintptr_t)__builtin_frame_address(0);
}

Usage heap_usage(void) {
    return (Usage){heap.peak_bytes - heap.bytes_at_start, heap.frame_at_start - heap.deepest_frame};
}

void remember_length_of(const char *string) {
    heap.known_length = string ? strlen(string) : 0;
    heap.known_string = string;
}

size_t lab_string_length(const char *string) {
    // NOLINTNEXTLINE(clang-analyzer-core.NonNullParamChecker): the student's NULL must crash here
    return string && string == heap.known_string ? heap.known_length : strlen(string);
}
