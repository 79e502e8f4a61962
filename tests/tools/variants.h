/* Runs an exercise's tests on a changed solution, among the solutions that it needs. For the tools
 * behind `make causes` and `make mutants`, which run in the project's root. */
#ifndef TOOLS_VARIANTS_H
#define TOOLS_VARIANTS_H

#include "grader/core/testing/testing.h"

typedef struct {
    Catalog catalog;
    Builder builder;
    char *folder;
    TestLimits limits;
} Variants;

/* `name` keeps apart the folders of processes that run at once. Ends the program on a fault. */
void variants_open(Variants *variants, const char *name);
void variants_close(Variants *variants);

Verdict variant_test(Variants *variants, const Exercise *exercise, const char *source);

#endif
