#include "outlines.h"

#include "lab/models/models.h"
#include "organs.h"

size_t outline_count(const OrganShape *shape) {
    return shape->kind == SHAPE_BOX ? 6 : shape->kind == SHAPE_PATCH ? shape_patch_count(shape) : 1;
}

static size_t circle(Point3 axis, Point3 *points) {
    Point3 a = any_perpendicular(axis), b = cross(axis, a);
    for (size_t i = 0; i < MOST_OUTLINE_POINTS; i++) {
        double angle = 2 * M_PI * (double)i / MOST_OUTLINE_POINTS;
        points[i] = plus(times(cos(angle) / 2, a), times(sin(angle) / 2, b));
    }
    return MOST_OUTLINE_POINTS;
}

static size_t box_side(size_t index, Point3 *points) {
    for (size_t i = 0; i < 4; i++) {
        double at[3];
        at[index % 3] = index < 3;
        at[(index + 1) % 3] = i == 1 || i == 2;
        at[(index + 2) % 3] = i >= 2;
        points[i] = (Point3){at[0] - 0.5, at[1], at[2] - 0.5};
    }
    return 4;
}

static size_t patch_rim(const OrganShape *shape, size_t index, Point3 *points) {
    enum { STEPS = MOST_OUTLINE_POINTS / 4 };
    BezierPatch patch = shape_patch(shape, index, USUAL_ORGAN_WIDTH);
    for (size_t i = 0; i < MOST_OUTLINE_POINTS; i++) {
        double t = (double)(i % STEPS) / STEPS, turn = 2 * (double)i / MOST_OUTLINE_POINTS;
        const Point2 rim[] = {{t, 0}, {1, t}, {1 - t, 1}, {0, 1 - t}};
        Point2 at = rim[i / STEPS];
        if (shape->kind == SHAPE_LEAF) { /* in place of the outline that its image has */
            at.y = 1 - fabs(1 - turn);
            at.x = 0.5 + (turn < 1 ? 0.5 : -0.5) * sin(M_PI * pow(at.y, 0.75));
        }
        points[i] = patch_vertex(&patch, at.x, at.y).position;
    }
    return MOST_OUTLINE_POINTS;
}

/* The direction, in the shape's own space, that the organ's stretching turns into `forward`. */
static Point3 own_direction(const Organ *organ, Point3 forward) {
    Point3 size = organ->size;
    Point3 own = {-dot(forward, organ->left) * size.y * size.z,
                  dot(forward, organ->heading) * size.x * size.z,
                  dot(forward, cross(organ->heading, organ->left)) * size.x * size.y};
    return norm(own) > 0 ? normalised(own) : (Point3){0, 0, 1};
}

size_t organ_outline(const OrganShape *shape, const Organ *organ, size_t index, Point3 forward,
                     Point3 points[MOST_OUTLINE_POINTS]) {
    size_t count = shape->kind == SHAPE_SPHERE ? circle(own_direction(organ, forward), points)
                   : shape->kind == SHAPE_DISC ? circle((Point3){0, 0, 1}, points)
                   : shape->kind == SHAPE_BOX  ? box_side(index, points)
                                               : patch_rim(shape, index, points);
    for (size_t i = 0; i < count; i++)
        points[i] = organ_point(organ, points[i]);
    return count;
}
