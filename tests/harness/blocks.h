/* A table of live blocks, by address. Start with `Blocks blocks = {0};`. */
#ifndef HARNESS_BLOCKS_H
#define HARNESS_BLOCKS_H

#include "report.h"

#include <stddef.h>

typedef struct {
    void *start; /* NULL in a free slot */
    size_t size, capacity;
    unsigned call; /* the number of the call under test that allocated it */
    bool excused;  /* that call had memory refused on purpose, and may leak */
    uintptr_t callers[MOST_CALLERS];
} Block;

typedef struct {
    Block *slots;
    size_t slot_count, count;
} Blocks;

/* NULL if there is none. The pointer holds until the table changes. */
Block *blocks_find(const Blocks *blocks, const void *start);
void blocks_add(Blocks *blocks, const Block *block);
void blocks_remove(Blocks *blocks, Block *block);

#endif
