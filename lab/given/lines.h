/* Growing lists of lines. Start with `Lines2d lines = {0};` and end with lines2d_free(&lines). */
#ifndef LAB_LINES_H
#define LAB_LINES_H

#include "geometry.h"

#include <stdbool.h>

typedef struct {
    Point2 from, to;
} Line2d;

typedef struct {
    Point3 from, to;
    int depth; /* the number of brackets that were open when it was drawn */
} Line3d;

typedef struct {
    Line2d *items;
    size_t count, capacity;
    size_t limit; /* unless 0, the list acts as if memory ran out at this many lines */
} Lines2d;

typedef struct {
    Line3d *items;
    size_t count, capacity;
    size_t limit;
} Lines3d;

/* Appends a line. False: out of memory, and the list is as it was. */
bool lines2d_push(Lines2d *lines, Line2d line);
bool lines3d_push(Lines3d *lines, Line3d line);

/* Frees the lines and leaves an empty list. */
void lines2d_free(Lines2d *lines);
void lines3d_free(Lines3d *lines);

#endif
