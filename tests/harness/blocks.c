/* Open addressing with linear probing. */
#include "blocks.h"

#include <stdlib.h>

static size_t home_of(const Blocks *blocks, const void *start) {
    return (size_t)((uint64_t)(uintptr_t)start * 0x9e3779b97f4a7c15U >> 32) % blocks->slot_count;
}

static Block *slot_for(const Blocks *blocks, const void *start) {
    size_t i = home_of(blocks, start);
    while (blocks->slots[i].start && blocks->slots[i].start != start)
        i = (i + 1) % blocks->slot_count;
    return &blocks->slots[i];
}

Block *blocks_find(const Blocks *blocks, const void *start) {
    Block *slot = blocks->count ? slot_for(blocks, start) : NULL;
    return slot && slot->start ? slot : NULL;
}

/* If there is no memory for a larger table, further blocks go unwatched. */
static bool grow(Blocks *blocks) {
    Blocks larger = {.slot_count = blocks->slot_count ? 2 * blocks->slot_count : 64,
                     .count = blocks->count};
    larger.slots = calloc(larger.slot_count, sizeof *larger.slots);
    if (!larger.slots)
        return false;
    for (size_t i = 0; i < blocks->slot_count; i++)
        if (blocks->slots[i].start)
            *slot_for(&larger, blocks->slots[i].start) = blocks->slots[i];
    free(blocks->slots);
    *blocks = larger;
    return true;
}

void blocks_add(Blocks *blocks, const Block *block) {
    if (2 * blocks->count == blocks->slot_count && !grow(blocks))
        return;
    Block *slot = slot_for(blocks, block->start);
    blocks->count += !slot->start;
    *slot = *block;
}

/* The blocks that follow the gap are placed again, so that no search stops short at it. */
void blocks_remove(Blocks *blocks, Block *block) {
    block->start = NULL;
    blocks->count--;
    for (size_t i = (size_t)(block - blocks->slots);;) {
        i = (i + 1) % blocks->slot_count;
        Block moved = blocks->slots[i];
        if (!moved.start)
            return;
        blocks->slots[i].start = NULL;
        *slot_for(blocks, moved.start) = moved;
    }
}
