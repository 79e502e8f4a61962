/* S2. The symbol at any position.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-symbol_at
 * Hints: make hint-symbol_at */
#include "speed.h"

void measure_levels(const Rules *rules, unsigned n, Lengths *levels) {
    /* Replace all of this body with your answer. */
    (void)rules, (void)n, (void)levels;
    not_started(__func__);
}

char symbol_at(const char *axiom, const Rules *rules, unsigned n, const Lengths *levels,
               uint64_t position) {
    /* Replace all of this body with your answer. */
    (void)axiom, (void)rules, (void)n, (void)levels, (void)position;
    not_started(__func__);
}
