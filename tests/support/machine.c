#include "machine.h"

#include "scratch.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

const char *sandbox_option(void) {
    Outcome probe = shell("sh \"$ROOT/tests/support/sandbox_option.sh\"");
    assert_status(probe, 0);
    return keep(format("%.*s", (int)strcspn(probe.out, "\n"), probe.out));
}

void skip_without_sandbox(void) {
    if (!*sandbox_option())
        return;
    /* Not cr_log_warn: a warning fails the run. */
    fprintf(stderr, "%s::%s is skipped: it needs user namespaces or root.\n",
            criterion_current_suite->name, criterion_current_test->name);
    cr_skip_test();
}
