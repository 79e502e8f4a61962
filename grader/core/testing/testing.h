/* Tests one's own answers, with no sandbox: what `make test` does. */
#ifndef CORE_TESTING_H
#define CORE_TESTING_H

#include "programs.h"
#include "verdict.h"

/* The direct launcher where it is known to work, unless $LAUNCHER is `criterion`. */
Launcher usual_launcher(const Builder *builder);

/* Gives a verdict to each wanted exercise that has none yet. Both arrays go by the catalog. */
void test_exercises(Builder *builder, const Work *work, TestLimits limits, const bool *wanted,
                    Verdict *verdicts);

/* Builds and runs one program, and completes `verdict` from it. */
void test_program(Builder *builder, const Work *work, TestLimits limits, TestProgram *program,
                  Launcher launcher, Verdict *verdict);

#endif
