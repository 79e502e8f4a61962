/* The generation that an error names does fit. Here the limits are met by counting, as growing the
 * plants to check them would take gigabytes. */
#include "systems.h"

static unsigned advised(const char *system, const char *command) {
    write_text(scratch("a.lsys"), system);
    Outcome outcome = shell("lsystems %s a.lsys", command);
    assert_status(outcome, 1);
    assert_contains(outcome.err, "The highest generation that ");
    return (unsigned)strtoul(strstr(strstr(outcome.err, "The highest"), " is ") + strlen(" is "),
                             NULL, 10);
}

Test(fitting, chance_counts_as_it_falls_and_not_at_its_least) {
    /* It triples on the whole: 3^14 is below 10,000,000 lines, and 3^15 above. At the least it
     * doubles. */
    cr_assert_eq(advised("iterations: 40\naxiom: F\nF -> FF : 0.001\nF -> FFF : 1\n", "lines"), 14);
}

Test(fitting, a_limit_that_would_come_next_is_heeded) {
    /* The word passes its limit at 2^25 symbols, but the leaves theirs at 2^24 already. */
    cr_assert_eq(advised("iterations: 40\nleaf: L\naxiom: L(1)\nL(x) -> L(x)L(x)\n", "lines"), 23);
    cr_assert_eq(advised("iterations: 40\nleaf: L\naxiom: L(1)\nL(x) -> L(x)L(x)\n", "derive"), 24);
}
