#include "speed.h"

/* Adds `times` of each symbol of `piece`. No count can overflow unless the total does. */
static bool add_piece(const char *piece, uint64_t times, uint64_t counts[256], uint64_t *total) {
    for (; *piece; piece++) {
        if (times > UINT64_MAX - *total)
            return false;
        *total += times;
        counts[(unsigned char)*piece] += times;
    }
    return true;
}

Status count_symbols(const char *axiom, const Rules *rules, unsigned n, uint64_t counts[256],
                     uint64_t *length) {
    memset(counts, 0, 256 * sizeof *counts);
    *length = 0;
    add_piece(axiom, 1, counts, length);
    for (unsigned i = 0; i < n; i++) {
        uint64_t next[256] = {0};
        *length = 0;
        for (int symbol = 1; symbol < 256; symbol++) {
            const char itself[] = {(char)symbol, '\0'}, *successor = rules->successor[symbol];
            if (counts[symbol] &&
                !add_piece(successor ? successor : itself, counts[symbol], next, length))
                return STATUS_OVERFLOW;
        }
        memcpy(counts, next, sizeof next);
    }
    return STATUS_OK;
}
