/* A variable that is never set may only steer a condition, so that no absurd number shows it. An
 * experiment does: the answer is built again with 0 in all such variables, and tested again. */
#ifndef TESTING_ZERO_TRIAL_H
#define TESTING_ZERO_TRIAL_H

#include "testing.h"

/* Gives the verdict's first failure that cause, if it has none and its test then passes. */
void zero_trial(Verdict *verdict, Builder *builder, const Catalog *catalog, const char *folder,
                TestLimits limits);

#endif
