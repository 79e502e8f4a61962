/* B8. Splitting a box.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-split
 * Hints: make hint-split */
#include "models.h"

void split_sizes(double total, const Share *shares, size_t count, double *sizes) {
    /* Replace all of this body with your answer. */
    (void)total, (void)shares, (void)count, (void)sizes;
    not_started(__func__);
}

double split_count(double total, double size) {
    /* Replace all of this body with your answer. */
    (void)total, (void)size;
    not_started(__func__);
}

Status produce_split(const Rule *rule, const Bindings *bindings, unsigned birth, Word *out) {
    /* Replace all of this body with your answer. */
    (void)rule, (void)bindings, (void)birth, (void)out;
    not_started(__func__);
}
