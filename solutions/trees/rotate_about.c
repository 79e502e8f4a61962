#include "trees.h"

Point3 rotate_about(Point3 point, Point3 axis, double degrees) {
    axis = normalised(axis);
    /* The part along the axis stays. The rest turns in the plane of `across` and `sideways`. */
    Point3 along = times(dot(point, axis), axis);
    Point3 across = minus(point, along);
    Point3 sideways = cross(axis, point);
    double radians = degree_to_rad(degrees);
    return plus(along, plus(times(cos(radians), across), times(sin(radians), sideways)));
}
