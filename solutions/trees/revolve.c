#include "trees.h"

static Point3 turned(Point3 point, double degrees) {
    return rotate_about(point, (Point3){0, 1, 0}, degrees);
}

static bool is_trunk(Segment segment) {
    return hypot(segment.from.x, segment.from.z) < 1e-9 && hypot(segment.to.x, segment.to.z) < 1e-9;
}

/* `original` has the counts from before any copy. Items are read through `drawing` and by value,
 * since its arrays move as they grow. copy_of[i] is where segment i is in this copy. */
static bool add_copy(Drawing *drawing, const Drawing *original, double degrees, size_t *copy_of) {
    bool added = true;
    for (size_t i = 0; added && i < original->segment_count; i++) {
        Segment segment = drawing->segments[i];
        copy_of[i] = is_trunk(segment) ? i : drawing->segment_count;
        segment.from = turned(segment.from, degrees);
        segment.to = turned(segment.to, degrees);
        segment.parent = segment.parent == NONE ? NONE : copy_of[segment.parent];
        added = copy_of[i] == i || drawing_add_segment(drawing, segment);
    }
    for (size_t i = 0; added && i < original->leaf_count; i++) {
        Leaf leaf = drawing->leaves[i];
        leaf.position = turned(leaf.position, degrees);
        leaf.heading = turned(leaf.heading, degrees);
        leaf.left = turned(leaf.left, degrees);
        added = drawing_add_leaf(drawing, leaf);
    }
    for (size_t i = 0; added && i < original->polygon_count; i++) {
        Polygon polygon = drawing->polygons[i];
        added = drawing_open_polygon(drawing);
        for (size_t k = 0; added && k < polygon.count; k++)
            added = drawing_add_corner(drawing,
                                       turned(drawing->corners.items[polygon.first + k], degrees));
        added = added && drawing_close_polygon(drawing, polygon.colour);
    }
    return added;
}

bool revolve(Drawing *drawing, double angle, double sector) {
    const Drawing original = *drawing;
    size_t *copy_of = calloc(original.segment_count + 1, sizeof *copy_of);
    bool added = copy_of != NULL;
    for (int k = 1; added && k * angle < sector; k++)
        added = add_copy(drawing, &original, k * angle, copy_of);
    free(copy_of);
    return added;
}
