#include "drawing.h"

#include "array.h"
#include "vector.h"

#include <stdlib.h>

bool points_push(Points *points, Point3 point) {
    Point3 *items =
        array_reserve(points->items, &points->capacity, points->count + 1, sizeof point);
    if (!items)
        return false;
    points->items = items;
    items[points->count++] = point;
    return true;
}

bool indices_push(Indices *indices, size_t index) {
    size_t *items =
        array_reserve(indices->items, &indices->capacity, indices->count + 1, sizeof index);
    if (!items)
        return false;
    indices->items = items;
    items[indices->count++] = index;
    return true;
}

static bool is_full(const Drawing *drawing, size_t count) {
    return drawing->limit && count >= drawing->limit;
}

bool drawing_add_segment(Drawing *drawing, Segment segment) {
    if (is_full(drawing, drawing->segment_count))
        return false;
    Segment *items = array_reserve(drawing->segments, &drawing->segment_capacity,
                                   drawing->segment_count + 1, sizeof segment);
    if (!items)
        return false;
    drawing->segments = items;
    items[drawing->segment_count++] = segment;
    return true;
}

bool drawing_add_leaf(Drawing *drawing, Leaf leaf) {
    if (is_full(drawing, drawing->leaf_count))
        return false;
    Leaf *items = array_reserve(drawing->leaves, &drawing->leaf_capacity, drawing->leaf_count + 1,
                                sizeof leaf);
    if (!items)
        return false;
    drawing->leaves = items;
    items[drawing->leaf_count++] = leaf;
    return true;
}

bool drawing_add_organ(Drawing *drawing, Organ organ) {
    Organ *items = is_full(drawing, drawing->organ_count)
                       ? NULL
                       : array_reserve(drawing->organs, &drawing->organ_capacity,
                                       drawing->organ_count + 1, sizeof organ);
    if (!items)
        return false;
    drawing->organs = items;
    items[drawing->organ_count++] = organ;
    return true;
}

bool drawing_open_polygon(Drawing *drawing) {
    return indices_push(&drawing->open, drawing->pending.count);
}

bool drawing_add_corner(Drawing *drawing, Point3 corner) {
    if (drawing->open.count == 0)
        return true;
    return !is_full(drawing, drawing->corners.count + drawing->pending.count) &&
           points_push(&drawing->pending, corner);
}

bool drawing_close_polygon(Drawing *drawing, int colour) {
    size_t start = drawing->open.items[--drawing->open.count],
           count = drawing->pending.count - start;
    drawing->pending.count = start;
    if (count < 3)
        return true;
    const Point3 *corners = drawing->pending.items + start;
    if (norm(minus(corners[count - 1], corners[0])) <= 1e-9 * norm(minus(corners[1], corners[0])) &&
        --count < 3)
        return true;
    Polygon polygon = {drawing->corners.count, count, colour};
    for (size_t i = 0; i < count; i++)
        if (!points_push(&drawing->corners, corners[i]))
            return false;
    Polygon *items = array_reserve(drawing->polygons, &drawing->polygon_capacity,
                                   drawing->polygon_count + 1, sizeof polygon);
    if (!items)
        return false;
    drawing->polygons = items;
    items[drawing->polygon_count++] = polygon;
    return true;
}

void drawing_free(Drawing *drawing) {
    free(drawing->segments);
    free(drawing->leaves);
    free(drawing->organs);
    free(drawing->polygons);
    free(drawing->corners.items);
    free(drawing->pending.items);
    free(drawing->open.items);
    *drawing = (Drawing){0};
}
