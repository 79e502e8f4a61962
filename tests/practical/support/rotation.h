/* What the tests of W6 and W9 share. */
#ifndef PRACTICAL_ROTATION_H
#define PRACTICAL_ROTATION_H

#include "lab/practical/practical.h"
#include "tests/harness/check.h"

/* Suspects the mistakes that any rotation matrix can show. */
void suspect_rotation(Matrix actual, Matrix expected, double degrees);

#endif
