/* B6. More commands.
 * The contract is in models.h, and handout.md has an example.
 * Test:  make test-command_act
 * Hints: make hint-command_act */
#include "models.h"

bool command_act(Walk *walk, Command command, Drawing *out) {
    /* Replace all of this body with your answer. */
    (void)walk, (void)command, (void)out;
    not_started(__func__);
}
