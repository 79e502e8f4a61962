/* Plain loops, not memcpy: AddressSanitizer would object to its own gaps between the variables. */
#include "statics.h"

#include "image.h"

#include <stdlib.h>

/* Changes that lie closer together than GAP_WORDS are taken for one variable. */
enum { GAP_WORDS = 4 };

/* A large array would fill the list, so its second half keeps the latest places. */
static void add_survivor(Survivors *survivors, size_t seen, uint64_t offset) {
    const size_t half = MOST_SURVIVORS / 2;
    survivors->offsets[seen < half ? seen : half + seen % half] = offset;
    survivors->count += survivors->count < MOST_SURVIVORS;
}

static size_t first_changed_byte(const uintptr_t *now, const uintptr_t *before) {
    size_t byte = 0;
    while (((const char *)now)[byte] == ((const char *)before)[byte])
        byte++;
    return byte;
}

Survivors statics_reset(void) {
    static uintptr_t *copy;
    Image library = image_of_library();
    Survivors survivors = {0};
    if (!copy) {
        copy = calloc(library.data_words + 1, sizeof *copy);
        for (size_t i = 0; copy && i < library.data_words; i++)
            copy[i] = library.data[i];
        return survivors;
    }
    for (size_t i = 0, seen = 0, next = 0; i < library.data_words; i++) {
        uintptr_t *word = &library.data[i];
        if (*word == copy[i])
            continue;
        if (i >= next)
            add_survivor(&survivors, seen++,
                         (uintptr_t)word + first_changed_byte(word, &copy[i]) - library.base);
        next = i + GAP_WORDS;
        *word = copy[i];
    }
    return survivors;
}
