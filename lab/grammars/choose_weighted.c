/* G4. A loaded die.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-choose_weighted
 * Hints: make hint-choose_weighted */
#include "grammars.h"

size_t choose_weighted(const double *weights, size_t count, Random *random) {
    /* Replace all of this body with your answer. */
    (void)weights, (void)count, (void)random;
    not_started(__func__);
}
