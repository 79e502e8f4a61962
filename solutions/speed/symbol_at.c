#include "speed.h"

void measure_levels(const Rules *rules, unsigned n, Lengths *levels) {
    for (unsigned level = 0; level <= n; level++) {
        for (int symbol = 1; symbol < 256; symbol++) {
            const char *successor = level > 0 ? rules->successor[symbol] : NULL;
            uint64_t length = successor ? 0 : 1;
            for (; successor && *successor; successor++) {
                uint64_t part = levels[level - 1].of[(unsigned char)*successor];
                length = part > UINT64_MAX - length ? UINT64_MAX : length + part;
            }
            levels[level].of[symbol] = length;
        }
    }
}

char symbol_at(const char *axiom, const Rules *rules, unsigned n, const Lengths *levels,
               uint64_t position) {
    for (const char *symbol = axiom; *symbol;) {
        uint64_t length = levels[n].of[(unsigned char)*symbol];
        const char *successor = n > 0 ? rules->successor[(unsigned char)*symbol] : NULL;
        if (position >= length) { /* it lies beyond this expansion */
            position -= length;
            symbol++;
        } else if (successor) { /* it lies within: go down a level */
            symbol = successor;
            n--;
        } else {
            return *symbol;
        }
    }
    return '\0';
}
