#include "organs.h"

#include "lab/models/models.h"

size_t shape_patch_count(const OrganShape *shape) {
    return shape->kind == SHAPE_PATCH ? shape->points.count / 16
                                      : shape->kind == SHAPE_LEAF || shape->kind == SHAPE_PETAL;
}

/* The midrib is close to an arc of length 1 that starts along y and bends towards -z. The edges
 * rise by `cup`. A leaf is as wide all along, since its image gives it its outline. */
static BezierPatch blade(const OrganShape *shape, double width) {
    static const double petal_widths[] = {0.14, 0.95, 1.75, 0.3};
    static const double across[] = {-0.5, -0.22, 0.22, 0.5},
                        flat_across[] = {-0.5, -1.0 / 6, 1.0 / 6, 0.5};
    bool is_petal = shape->kind == SHAPE_PETAL;
    double angle = fabs(shape->curl) < 0.01 ? 1e-4 : shape->curl * M_PI / 180,
           handle = 4 * tan(angle / 4) / (3 * angle);
    Point3 tip = {0, sin(angle) / angle, (cos(angle) - 1) / angle},
           last = {0, cos(angle), -sin(angle)};
    const Point3 midrib[] = {{0, 0, 0}, {0, handle, 0}, minus(tip, times(handle, last)), tip};
    BezierPatch patch;
    for (size_t row = 0; row < 4; row++) {
        double bent = angle * (double)row / 3,
               own_width = width * (is_petal ? petal_widths[row] : 1);
        Point3 along = {0, cos(bent), -sin(bent)}, up = {0, sin(bent), cos(bent)};
        for (size_t column = 0; column < 4; column++) {
            bool is_edge = column % 3 == 0;
            Point3 point =
                plus(midrib[row], times(shape->cup * own_width * (is_edge ? 0.75 : -0.25), up));
            point.x = own_width * (is_petal ? across : flat_across)[column];
            /* A petal's end is rounded. */
            double ahead = is_petal && row == 3 ? (is_edge ? -0.075 : 0.025) * fmin(width, 1) : 0;
            patch.point[row][column] = plus(point, times(ahead, along));
        }
    }
    return patch;
}

BezierPatch shape_patch(const OrganShape *shape, size_t index, double usual_width) {
    if (shape->kind != SHAPE_PATCH)
        return blade(shape, shape->width > 0 ? shape->width : usual_width);
    BezierPatch patch;
    memcpy(patch.point, shape->points.items + 16 * index, sizeof patch.point);
    return patch;
}

const char *shape_mesh(const OrganShape *shape, double usual_width, Mesh *mesh) {
    switch (shape->kind) {
    case SHAPE_SPHERE: return add_unit_sphere(mesh, shape->detail) ? NULL : "add_unit_sphere";
    case SHAPE_DISC: return add_unit_disc(mesh, 3 * shape->detail) ? NULL : "add_unit_disc";
    case SHAPE_BOX: return add_unit_box(mesh) ? NULL : "add_unit_box";
    default: break;
    }
    for (size_t i = 0; i < shape_patch_count(shape); i++) {
        BezierPatch patch = shape_patch(shape, i, usual_width);
        if (!add_patch(mesh, &patch, shape->detail))
            return "add_patch";
    }
    return NULL;
}

void shape_hull(const OrganShape *shape, size_t index, Point3 points[HULL_POINTS]) {
    static const Point3 directions[HULL_POINTS] = {
        {-1, -1, -1}, {1, -1, -1}, {-1, 1, -1}, {1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {-1, 1, 1},
        {1, 1, 1},    {-1, 0, 0},  {1, 0, 0},   {0, -1, 0}, {0, 1, 0},   {0, 0, -1}, {0, 0, 1}};
    BezierPatch patch =
        shape_patch_count(shape) ? shape_patch(shape, index, USUAL_ORGAN_WIDTH) : (BezierPatch){0};
    for (size_t i = 0; i < HULL_POINTS; i++) {
        Point3 half = times(0.5, directions[i]);
        switch (shape->kind) {
        case SHAPE_SPHERE: points[i] = times(0.5, normalised(half)); break;
        case SHAPE_DISC: points[i] = times(0.5, normalised((Point3){half.x, half.y, 0})); break;
        case SHAPE_BOX: points[i] = (Point3){half.x, half.y + 0.5, half.z}; break;
        default: points[i] = patch_vertex(&patch, half.x + 0.5, half.y + 0.5).position; break;
        }
    }
}

Organ organ_turned(Organ organ, double degrees) {
    const Point3 vertical = {0, 1, 0};
    organ.position = rotate_about(organ.position, vertical, degrees);
    organ.heading = rotate_about(organ.heading, vertical, degrees);
    organ.left = rotate_about(organ.left, vertical, degrees);
    return organ;
}
