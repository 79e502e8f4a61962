/* Frames and settings for the tests of this set. */
#ifndef TREES_FRAME_H
#define TREES_FRAME_H

#include "lab/trees/trees.h"
#include "tests/harness/check_drawing.h"

/* "H (1, 0, 0), L (0, 1, 0), U (0, 0, 1)" */
Shown show_frame(Matrix frame);
void expect_frame(Matrix actual, Point3 heading, Point3 left, Point3 up);

/* Unturned, with step 1, width 8, narrowing 0.5 and all angles 90. F draws and L is a leaf. */
TurtleSettings test_settings(void);

extern const Point3 X, Y, Z, MINUS_X, MINUS_Y, MINUS_Z;

#endif
