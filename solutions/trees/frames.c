#include "trees.h"

Matrix frame_from_direction(Point3 direction) {
    Point3 heading = normalised(direction);
    Point3 left = cross((Point3){0, 0, 1}, heading);
    left = norm(left) < 1e-9 ? (Point3){0, 1, 0} : normalised(left);
    return frame_of(heading, left, cross(heading, left));
}

Matrix frame_from_euler(double yaw, double pitch, double roll) {
    return mult_mat(mult_mat(r_u(yaw), r_l(pitch)), r_h(roll));
}
