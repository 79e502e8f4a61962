/* What the machine lets the tests do. */
#ifndef TESTS_MACHINE_H
#define TESTS_MACHINE_H

/* For the grader: "", or the option that goes without a sandbox where there can be none. */
const char *sandbox_option(void);

/* Ends the test as skipped where there can be no sandbox. */
void skip_without_sandbox(void);

#endif
