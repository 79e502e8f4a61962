/* A figure in the making: what a function draws, beside what it should. */
#ifndef WORKER_FIGURE_H
#define WORKER_FIGURE_H

#include "lsystems/support/text.h"
#include "lsystems/view/protocol/cards.h"

typedef struct {
    Figure *figure;
    bool calls;   /* false: the function is not there, so only the expected strokes are set out */
    double angle; /* the system's, in degrees */
    Text fault;   /* what the function does wrong, to follow its name */
} FigureBuilder;

/* A point as the function has it, and as it should be. */
typedef struct {
    Point3 actual, expected;
} Plotted;

/* A point that the function has no part in. */
Plotted fixed(Point3 point);

/* The point at that distance and direction in the plane. */
Point3 polar(double length, double degrees);

/* How strokes look, and where their points land: in space they are seen from a corner. */
typedef struct {
    Tint tint;
    Tip tip;
    double shade;
    bool in_space;
} StrokeStyle;

/* Notes a fault if either end is not where it should be. */
void figure_stroke(FigureBuilder *builder, Plotted from, Plotted to, StrokeStyle style);

/* A grey line, for the eye to measure by. */
void figure_guide(FigureBuilder *builder, Point3 from, Point3 to, bool in_space);

/* A stroke that nothing is expected of. */
void figure_free_stroke(FigureBuilder *builder, Point3 from, Point3 to, StrokeStyle style);

/* These keep the first fault, and the last caption. */
PRINTF_LIKE(2, 3) void figure_fault(FigureBuilder *builder, const char *pattern, ...);
PRINTF_LIKE(2, 3) void figure_caption(FigureBuilder *builder, const char *pattern, ...);

#endif
