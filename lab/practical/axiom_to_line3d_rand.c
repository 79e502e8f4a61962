/* W12. A little randomness.
 * The contract is in practical.h, and handout.md has an example.
 * Test:  make test-axiom_to_line3d_rand
 * Hints: make hint-axiom_to_line3d_rand */
#include "practical.h"

Status axiom_to_line3d_rand(const char *word, Point3 start, const LSystem3d *system,
                            double randomness, uint64_t seed, Lines3d *out) {
    /* Replace all of this body with your answer. */
    (void)word, (void)start, (void)system, (void)randomness, (void)seed, (void)out;
    not_started(__func__);
}
