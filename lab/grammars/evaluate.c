/* G2. A postfix calculator.
 * The contract is in grammars.h, and handout.md has an example.
 * Test:  make test-evaluate
 * Hints: make hint-evaluate */
#include "grammars.h"

double evaluate(Expression expression, const double *variables) {
    /* Replace all of this body with your answer. */
    (void)expression, (void)variables;
    not_started(__func__);
}
