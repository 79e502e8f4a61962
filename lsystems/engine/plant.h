/* A grown system: its figures, and its lines either stored or ready to be visited. */
#ifndef ENGINE_PLANT_H
#define ENGINE_PLANT_H

#include "extent.h"
#include "lab/given/drawing.h"
#include "lab/given/word.h"
#include "tuned.h"

typedef enum {
    GROW_PICTURE,  /* whatever is quickest to draw */
    GROW_LINES,    /* every line, in `drawing` */
    GROW_BRANCHES, /* the same, with parents and with widths that suit a solid */
    GROW_STEPS     /* as GROW_LINES, and keeps `word` for the debugger */
} Growth;

typedef struct {
    const System *system;
    Figures figures;
    Tuned *tuned; /* if not NULL, `drawing` is empty */
    Drawing drawing;
    Word word; /* what the turtle read */
    Extent extent;
    long least_depth;   /* of any stored line */
    double width_scale; /* world units for a width of 1; 0 if lines have no real width */
    double leaf_length; /* in world units, for a leaf of size 1 */
    double derive_seconds, interpret_seconds;
} Plant;

/* `system` must outlive the plant. Free the plant also on failure. */
bool plant_grow(Plant *plant, const System *system, Growth growth, Problems *problems);
void plant_free(Plant *plant);

/* Sets the extent from the drawing, leaves included. */
void plant_measure(Plant *plant);

#endif
