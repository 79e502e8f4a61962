#include "zero_trial.h"

#include "grader/core/library/work.h"
#include "lsystems/support/memory.h"

#include <stdlib.h>

static const char CAUSE[] =
    "A variable that is read before it is set. This test passes when all local variables start as "
    "0, but in C they start as garbage. Give each a value where you declare it; `= {0}` clears a "
    "whole struct or array.";

static bool passes(const Verdict *verdict, const char *name) {
    for (size_t i = 0; i < verdict->test_count; i++)
        if (equal(verdict->tests[i].name, name))
            return verdict->tests[i].state == STATE_PASSED;
    return false;
}

void zero_trial(Verdict *verdict, Builder *builder, const Catalog *catalog, const char *folder,
                TestLimits limits) {
    const TestResult *failure = verdict_first_failure(verdict);
    if (!failure || *failure->mistake || !builder->tools.fills_variables ||
        (verdict->state != STATE_FAILED && verdict->state != STATE_CRASHED))
        return;
    Work work;
    TestProgram program = {.exercise = verdict->exercise};
    Verdict zeroed = {.exercise = verdict->exercise};
    limits.stops_early = true;
    limits.first_test = failure->name;
    if (work_build(&work, builder, catalog, folder, FOR_ZERO_TRIAL))
        test_program(builder, &work, limits, &program, usual_launcher(builder), &zeroed);
    if (passes(&zeroed, failure->name)) {
        TestResult *explained = &verdict->tests[failure - verdict->tests];
        free(explained->mistake);
        explained->mistake = copy_string(CAUSE);
    }
    verdict_free(&zeroed);
    program_free(&program);
    work_free(&work);
}
