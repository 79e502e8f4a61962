/* S4. Reading a word that is not there.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-stream
 * Hints: make hint-stream */
#include "speed.h"

bool stream_open(Stream *stream, const char *axiom, const Rules *rules, unsigned n) {
    /* Replace all of this body with your answer. */
    (void)stream, (void)axiom, (void)rules, (void)n;
    not_started(__func__);
}

char stream_next(Stream *stream) {
    /* Replace all of this body with your answer. */
    (void)stream;
    not_started(__func__);
}
