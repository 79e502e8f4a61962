#include "speed.h"

Nesting nesting_of(const char *word, const Nesting of[256]) {
    Nesting all = {0};
    for (; *word; word++) {
        /* A part counts from 0, but it starts with all.change brackets open. */
        Nesting part = of[(unsigned char)*word];
        if (all.change + part.lowest < all.lowest)
            all.lowest = all.change + part.lowest;
        if (all.change + part.highest > all.highest)
            all.highest = all.change + part.highest;
        if (part.draws && (!all.draws || all.change + part.deepest_line > all.deepest_line))
            all.deepest_line = all.change + part.deepest_line;
        all.draws |= part.draws;
        all.change += part.change;
    }
    return all;
}
