#include "trees.h"

Matrix bend(Matrix frame, Point3 tropism, double susceptibility) {
    Point3 axis = cross(frame_axis(frame, HEADING), tropism);
    if (norm(axis) < 1e-9)
        return frame;
    double degrees = susceptibility * norm(axis) * 180 / M_PI;
    return frame_of(rotate_about(frame_axis(frame, HEADING), axis, degrees),
                    rotate_about(frame_axis(frame, LEFT), axis, degrees),
                    rotate_about(frame_axis(frame, UP), axis, degrees));
}
