/* G3. Modules with parameters.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-parameters
 * Hints: make hint-parameters */
#include "grammars.h"

bool bind_module(const Word *word, size_t index, Pattern pattern, Bindings *bindings) {
    /* Replace all of this body with your answer. */
    (void)word, (void)index, (void)pattern, (void)bindings;
    not_started(__func__);
}

bool condition_holds(const Rule *rule, const Bindings *bindings) {
    /* Replace all of this body with your answer. */
    (void)rule, (void)bindings;
    not_started(__func__);
}

Status produce(const Rule *rule, const Bindings *bindings, unsigned old_birth, unsigned new_birth,
               Word *out) {
    /* Replace all of this body with your answer. */
    (void)rule, (void)bindings, (void)old_birth, (void)new_birth, (void)out;
    not_started(__func__);
}
