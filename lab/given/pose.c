#include "pose.h"

#include "array.h"

static double snapped(double value) {
    return fabs(value - round(value)) < 1e-11 ? round(value) : value;
}

static Point3 snapped_point(Point3 point) {
    return (Point3){snapped(point.x), snapped(point.y), snapped(point.z)};
}

Pose pose_tidied(Pose pose) {
    /* A turn in the plane by very nearly a whole number of microdegrees is taken to be that. */
    const double microdegree = atan(1) / 45e6;
    double angle = atan2(pose.heading.y, pose.heading.x),
           whole = round(angle / microdegree) * microdegree;
    if (pose.heading.z == 0 && fabs(angle - whole) < 1e-12)
        pose.heading = (Point3){cos(whole), sin(whole), 0};
    pose.heading = snapped_point(normalised(pose.heading));
    pose.up = snapped_point(normalised(cross(pose.heading, pose.left)));
    pose.left = cross(pose.up, pose.heading);
    return pose;
}

bool pose_stack_grow(PoseStack *stack) {
    Pose *items = array_reserve(stack->items, &stack->capacity, stack->count + 1, sizeof *items);
    if (items)
        stack->items = items;
    return items != NULL;
}

Ball ball_union(Ball a, Ball b) {
    double apart = norm(minus(b.centre, a.centre));
    if (b.radius < 0 || a.radius >= apart + b.radius)
        return a;
    if (a.radius < 0 || b.radius >= apart + a.radius)
        return b;
    double radius = (apart + a.radius + b.radius) / 2;
    return (Ball){between(a.centre, b.centre, (radius - a.radius) / apart), radius};
}
