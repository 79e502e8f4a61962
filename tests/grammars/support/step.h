/* What the tests of G8 and G9 share. The generation is always 5. */
#ifndef GRAMMARS_STEP_H
#define GRAMMARS_STEP_H

#include "lab/grammars/grammars.h"
#include "tests/harness/check_modules.h"

typedef struct {
    const char *name;
    Status (*run)(const Word *, const Grammar *, unsigned, Random *, Word *, const Rule **);
} Step;

/* Makes the call and expects STATUS_OK. */
const Word *after_step(Step step, const char *word, const char *rules);

void expect_trouble_reported(Step step);

#endif
