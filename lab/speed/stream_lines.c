/* S5. Lines that are never stored.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-stream_lines
 * Hints: make hint-stream_lines */
#include "speed.h"

Status walker_act(Walker *walker, unsigned char symbol) {
    /* Replace all of this body with your answer. */
    (void)walker, (void)symbol;
    not_started(__func__);
}

Status stream_lines(const char *axiom, const Rules *rules, unsigned n, Walker *walker) {
    /* Replace all of this body with your answer. */
    (void)axiom, (void)rules, (void)n, (void)walker;
    not_started(__func__);
}
