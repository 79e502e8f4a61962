#include "lines.h"

#include "array.h"

#include <stdlib.h>

bool lines2d_push(Lines2d *lines, Line2d line) {
    if (lines->limit && lines->count >= lines->limit)
        return false;
    Line2d *items = array_reserve(lines->items, &lines->capacity, lines->count + 1, sizeof line);
    if (!items)
        return false;
    lines->items = items;
    items[lines->count++] = line;
    return true;
}

bool lines3d_push(Lines3d *lines, Line3d line) {
    if (lines->limit && lines->count >= lines->limit)
        return false;
    Line3d *items = array_reserve(lines->items, &lines->capacity, lines->count + 1, sizeof line);
    if (!items)
        return false;
    lines->items = items;
    items[lines->count++] = line;
    return true;
}

void lines2d_free(Lines2d *lines) {
    free(lines->items);
    *lines = (Lines2d){0};
}

void lines3d_free(Lines3d *lines) {
    free(lines->items);
    *lines = (Lines3d){0};
}
