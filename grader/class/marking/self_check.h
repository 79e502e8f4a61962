/* Nobody is graded on a machine where the solutions do not earn every point. */
#ifndef MARKING_SELF_CHECK_H
#define MARKING_SELF_CHECK_H

#include "class_tests.h"

/* On failure says why in `error`. */
bool solutions_pass(ClassTests *tests, Text *error);

#endif
