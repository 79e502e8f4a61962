/* S1. Counting without building.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-count_symbols
 * Hints: make hint-count_symbols */
#include "speed.h"

Status count_symbols(const char *axiom, const Rules *rules, unsigned n, uint64_t counts[256],
                     uint64_t *length) {
    /* Replace all of this body with your answer. */
    (void)axiom, (void)rules, (void)n, (void)counts, (void)length;
    not_started(__func__);
}
