/* S3. Copy what is already written.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-generation_by_copying
 * Hints: make hint-generation_by_copying */
#include "speed.h"

char *generation_by_copying(const char *axiom, const Rules *rules, unsigned n) {
    /* Replace all of this body with your answer. */
    (void)axiom, (void)rules, (void)n;
    not_started(__func__);
}
