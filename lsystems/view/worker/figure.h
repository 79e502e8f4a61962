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
} Drafting;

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
} Nib;

/* Notes a fault if either end is not where it should be. */
void draft_stroke(Drafting *drafting, Plotted from, Plotted to, Nib nib);

/* A grey line, for the eye to measure by. */
void draft_guide(Drafting *drafting, Point3 from, Point3 to, bool in_space);

/* A stroke that nothing is expected of. */
void draft_free_stroke(Drafting *drafting, Point3 from, Point3 to, Nib nib);

/* These keep the first fault, and the last caption. */
PRINTF_LIKE(2, 3) void draft_fault(Drafting *drafting, const char *pattern, ...);
PRINTF_LIKE(2, 3) void draft_caption(Drafting *drafting, const char *pattern, ...);

#endif
