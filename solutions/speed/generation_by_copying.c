#include "speed.h"

/* Where in the word each expansion of one level was first written, and how long it is. */
typedef struct {
    const char *start[256];
    size_t length[256];
} Written;

/* Writes the expansion of `piece` at `end`, and returns the new end. */
static char *expand(const char *piece, const Rules *rules, unsigned level, Written *levels,
                    char *end) {
    for (Written *written = &levels[level]; *piece; piece++) {
        unsigned char symbol = (unsigned char)*piece;
        if (level == 0 || !rules->successor[symbol]) {
            *end++ = *piece;
        } else if (written->start[symbol]) {
            memcpy(end, written->start[symbol], written->length[symbol]);
            end += written->length[symbol];
        } else {
            written->start[symbol] = end;
            end = expand(rules->successor[symbol], rules, level - 1, levels, end);
            written->length[symbol] = (size_t)(end - written->start[symbol]);
        }
    }
    return end;
}

char *generation_by_copying(const char *axiom, const Rules *rules, unsigned n) {
    uint64_t counts[256], length;
    if (count_symbols(axiom, rules, n, counts, &length) != STATUS_OK || length >= SIZE_MAX / 2)
        return NULL;
    Written *levels = calloc((size_t)n + 1, sizeof *levels);
    char *word = levels ? malloc((size_t)length + 1) : NULL;
    if (word)
        *expand(axiom, rules, n, levels, word) = '\0';
    free(levels);
    return word;
}
