/* What the tests of W7 and W10 share. A 2 x 2 matrix runs move2d, with z = 0. */
#ifndef PRACTICAL_MOVE_H
#define PRACTICAL_MOVE_H

#include "lab/practical/practical.h"
#include "tests/harness/check.h"

void expect_move(Point3 from, Matrix r, double distance, Point3 expected);

#endif
