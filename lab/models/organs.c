/* B4. Organs.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-organs
 * Hints: make hint-organs */
#include "models.h"

Organ organ_at(const Walk *walk, Command command) {
    /* Replace all of this body with your answer. */
    (void)walk, (void)command;
    not_started(__func__);
}

Point3 organ_point(const Organ *organ, Point3 own) {
    /* Replace all of this body with your answer. */
    (void)organ, (void)own;
    not_started(__func__);
}

bool add_organ(Mesh *mesh, const Mesh *shape, const Organ *organ) {
    /* Replace all of this body with your answer. */
    (void)mesh, (void)shape, (void)organ;
    not_started(__func__);
}
