/* Where the turtle is and how it is turned, without the bookkeeping of a Matrix. A Pose is also a
 * motion: the one that takes an unturned turtle at the origin there. */
#ifndef LAB_POSE_H
#define LAB_POSE_H

#include "vector.h"

#include <stdbool.h>

typedef struct {
    Point3 position, heading, left, up;
} Pose;

/* The motion that changes nothing. */
static inline Pose pose_at_rest(void) {
    return (Pose){{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
}

/* A direction, and a point, that are given in the turtle's own axes, in those of the world. */
static inline Point3 pose_direction(const Pose *pose, Point3 own) {
    return plus(plus(times(own.x, pose->heading), times(own.y, pose->left)),
                times(own.z, pose->up));
}

static inline Point3 pose_point(const Pose *pose, Point3 own) {
    return plus(pose->position, pose_direction(pose, own));
}

/* Where a turtle at `pose` ends up by making `motion`. */
static inline Pose pose_then(const Pose *pose, const Pose *motion) {
    return (Pose){pose_point(pose, motion->position), pose_direction(pose, motion->heading),
                  pose_direction(pose, motion->left), pose_direction(pose, motion->up)};
}

/* The same pose with the rounding errors taken out of its axes. Left in, they would be multiplied
 * at every level, and a curve of 4^25 lines would no longer close. */
Pose pose_tidied(Pose pose);

/* Start with `PoseStack stack = {0};`, and end with free(stack.items). */
typedef struct {
    Pose *items;
    size_t count, capacity;
} PoseStack;

bool pose_stack_grow(PoseStack *stack);

/* False: out of memory. To pop, read items[--count]. */
static inline bool pose_push(PoseStack *stack, const Pose *pose) {
    if (stack->count == stack->capacity && !pose_stack_grow(stack))
        return false;
    stack->items[stack->count++] = *pose;
    return true;
}

/* A sphere with all that is in it. With a negative radius it holds nothing. */
typedef struct {
    Point3 centre;
    double radius;
} Ball;

/* The smallest ball that holds both. */
Ball ball_union(Ball a, Ball b);

#endif
