#include "trees.h"

Matrix level_frame(Matrix frame) {
    Point3 heading = frame_axis(frame, HEADING);
    Point3 left = cross((Point3){0, 1, 0}, heading);
    if (norm(left) < 1e-9)
        return frame;
    left = normalised(left);
    return frame_of(heading, left, cross(heading, left));
}
