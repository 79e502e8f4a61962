/* T1. Where the turtle starts.
 * The contract is in trees.h, and handout.md has an example.
 * Test:  make test-frames
 * Hints: make hint-frames */
#include "trees.h"

Matrix frame_from_direction(Point3 direction) {
    /* Replace all of this body with your answer. */
    (void)direction;
    not_started(__func__);
}

Matrix frame_from_euler(double yaw, double pitch, double roll) {
    /* Replace all of this body with your answer. */
    (void)yaw, (void)pitch, (void)roll;
    not_started(__func__);
}
