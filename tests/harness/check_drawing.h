/* Drawings written as text, for the sets beyond the practical. */
#ifndef HARNESS_CHECK_DRAWING_H
#define HARNESS_CHECK_DRAWING_H

#include "check_modules.h"

#include "lab/given/turtle.h"

/* To six decimals: "(0, 1, 0.707107)". */
Shown show_rounded(Point3 point);

/* "(0, 0, 0) to (1, 0, 0)" for each segment, joined by "; ". */
Shown show_segments(const Drawing *drawing);

/* One field of every segment: "width", "depth", "colour", "birth" or "parent". */
Shown show_field(const Drawing *drawing, const char *field);
void expect_field(const Drawing *drawing, const char *field, const char *expected);

/* A drawing of these segments, which lives until the test ends. */
Drawing *drawing_of(const Segment *segments, size_t count);

#endif
