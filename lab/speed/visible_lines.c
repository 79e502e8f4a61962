/* S8. Only what can be seen.
 * The contract is in speed.h, and handout.md has an example.
 * Test:  make test-visible_lines
 * Hints: make hint-visible_lines */
#include "speed.h"

double apparent_radius(const Lens *lens, Ball ball) {
    /* Replace all of this body with your answer. */
    (void)lens, (void)ball;
    not_started(__func__);
}

Status visible_lines(const char *word, const Rules *rules, unsigned n, const Summaries *levels,
                     Sight *sight, Walker *walker) {
    /* Replace all of this body with your answer. */
    (void)word, (void)rules, (void)n, (void)levels, (void)sight, (void)walker;
    not_started(__func__);
}
