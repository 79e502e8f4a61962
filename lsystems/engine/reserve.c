#include "reserve.h"

#include <math.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LARGE_WORD = 100000 };

static void prefer_huge_pages(char *block, size_t bytes) {
#ifdef MADV_HUGEPAGE
    size_t into_page = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise(block - into_page, bytes + into_page, MADV_HUGEPAGE);
#else
    (void)block, (void)bytes;
#endif
}

void reserve_next_generation(Word *older, const Word *word) {
    double count = (double)word->count, growth = 1.01 * count / fmax((double)older->count, 1);
    older->count = older->number_count = 0;
    if (word->count < LARGE_WORD)
        return;
    growth = fmin(growth, (double)older->limit / count);
    size_t modules = (size_t)(growth * count),
           numbers = (size_t)(growth * (double)word->number_count);
    if (modules <= older->capacity && numbers <= older->number_capacity)
        return;
    word_free(older); /* growing it would copy what is no longer needed */
    older->limit = word->limit;
    if (!word_reserve(older, modules, numbers))
        return;
    prefer_huge_pages((char *)older->modules, older->capacity * sizeof *older->modules);
    prefer_huge_pages((char *)older->numbers, older->number_capacity * sizeof *older->numbers);
}
