/* Arithmetic on Point3, read as a vector, and the axes of a frame. */
#ifndef LAB_VECTOR_H
#define LAB_VECTOR_H

#include "geometry.h"
#include "must_use.h"

#include <math.h>

MUST_USE static inline Point3 plus(Point3 a, Point3 b) {
    return (Point3){a.x + b.x, a.y + b.y, a.z + b.z};
}

MUST_USE static inline Point3 minus(Point3 a, Point3 b) {
    return (Point3){a.x - b.x, a.y - b.y, a.z - b.z};
}

MUST_USE static inline Point3 times(double factor, Point3 a) {
    return (Point3){factor * a.x, factor * a.y, factor * a.z};
}

MUST_USE static inline double dot(Point3 a, Point3 b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

MUST_USE static inline Point3 cross(Point3 a, Point3 b) {
    return (Point3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

MUST_USE static inline double norm(Point3 a) {
    return sqrt(dot(a, a));
}

/* `a` at length 1. The zero vector stays as it is. */
MUST_USE static inline Point3 normalised(Point3 a) {
    double length = norm(a);
    return length > 0 ? times(1 / length, a) : a;
}

/* The point that is `share` of the way from a to b. */
MUST_USE static inline Point3 between(Point3 a, Point3 b, double share) {
    return plus(a, times(share, minus(b, a)));
}

/* Some vector of length 1 at right angles to `a`, which is not zero. */
MUST_USE static inline Point3 any_perpendicular(Point3 a) {
    return normalised(
        cross(fabs(a.z) <= fabs(a.x) + fabs(a.y) ? (Point3){0, 0, 1} : (Point3){1, 0, 0}, a));
}

/* A frame is a 3 × 3 matrix whose columns are the turtle's heading, left and up. */
typedef enum { HEADING, LEFT, UP } Axis;

MUST_USE static inline Point3 frame_axis(Matrix frame, Axis axis) {
    return (Point3){frame.at[0][axis], frame.at[1][axis], frame.at[2][axis]};
}

MUST_USE static inline Matrix frame_of(Point3 heading, Point3 left, Point3 up) {
    return (Matrix){
        3, 3, {{heading.x, left.x, up.x}, {heading.y, left.y, up.y}, {heading.z, left.z, up.z}}};
}

#endif
