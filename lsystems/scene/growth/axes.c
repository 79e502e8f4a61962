#include "axes.h"

#include "lab/given/vector.h"

#include <stdlib.h>

/* An axis that a later line may still carry on, or grow from. */
typedef struct {
    size_t axis;
    Point3 end;
    int depth;
} OpenAxis;

/* The index of the open axis that the line carries on or grows from. */
static size_t base_of(const OpenAxis *open, size_t top, const Segment *line, double tolerance) {
    enum { LOOKED_BACK = 8 };
    while (top > 0 && open[top].depth > line->depth)
        top--;
    for (size_t back = 0; back <= top && back < LOOKED_BACK; back++)
        if (norm(minus(open[top - back].end, line->from)) <= tolerance)
            return top - back;
    return top - (top > 0 && open[top].depth == line->depth);
}

/* Leaves each line's axis in line_ends. */
static void find_runs(Axes *axes, const Drawing *drawing, OpenAxis *open, double tolerance) {
    axes->count = 1;
    for (size_t i = 0, top = 0; i < drawing->segment_count; i++) {
        const Segment *line = &drawing->segments[i];
        top = base_of(open, top, line, tolerance);
        if (top == 0 || open[top].depth != line->depth) {
            PlantAxis *parent = &axes->items[open[top].axis];
            parent->child_count++;
            axes->items[axes->count] =
                (PlantAxis){.parent = open[top].axis, .place = parent->length};
            open[++top] = (OpenAxis){axes->count++, .depth = line->depth};
        }
        open[top].end = line->to;
        axes->items[axes->line_ends[i] = open[top].axis].length++;
    }
}

static void link_axes(Axes *axes) {
    for (size_t i = axes->count; i-- > 0;) {
        axes->items[i].size += axes->items[i].length;
        axes->items[axes->items[i].parent].size += i > 0 ? axes->items[i].size : 0;
    }
    for (size_t i = 0, children = 0; i < axes->count; i++) {
        PlantAxis *axis = &axes->items[i], *parent = &axes->items[axis->parent];
        axis->first = axes->vertex_count;
        axis->first_child = children;
        axes->vertex_count += axis->length + 1;
        children += axis->child_count;
        axis->length = axis->child_count = 0; /* they are counted again as they are filled in */
        axes->lines[axis->first] = NONE;
        if (i > 0)
            axes->children[parent->first_child + parent->child_count++] = i;
    }
}

bool axes_find(Axes *axes, const Drawing *drawing, double tolerance) {
    size_t most = drawing->segment_count + 1;
    *axes = (Axes){.items = calloc(most, sizeof(PlantAxis)),
                   .children = calloc(most, sizeof(size_t)),
                   .vertices = calloc(2 * most, sizeof(Point3)),
                   .line_ends = calloc(most, sizeof(size_t)),
                   .lines = calloc(2 * most, sizeof(size_t))};
    OpenAxis *open = calloc(most, sizeof *open);
    bool found =
        open && axes->items && axes->children && axes->vertices && axes->line_ends && axes->lines;
    if (found) {
        find_runs(axes, drawing, open, tolerance);
        link_axes(axes);
    }
    for (size_t i = 0; found && i < drawing->segment_count; i++) {
        PlantAxis *axis = &axes->items[axes->line_ends[i]];
        size_t end = axes->line_ends[i] = axis->first + ++axis->length;
        axes->vertices[end - 1] = drawing->segments[i].from;
        axes->vertices[end] = drawing->segments[i].to;
        axes->lines[end] = i;
    }
    free(open);
    return found;
}

void axes_free(Axes *axes) {
    free(axes->items);
    free(axes->children);
    free(axes->vertices);
    free(axes->line_ends);
    free(axes->lines);
    *axes = (Axes){0};
}
