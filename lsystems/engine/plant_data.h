/* A grown system: its figures, and its lines either stored or ready to be visited. */
#ifndef ENGINE_PLANT_DATA_H
#define ENGINE_PLANT_DATA_H

#include "extent.h"
#include "lab/given/drawing.h"
#include "lab/given/word.h"
#include "wordless.h"

typedef enum {
    GROW_PICTURE,  /* whatever is quickest to draw */
    GROW_LINES,    /* every line, in `drawing` */
    GROW_BRANCHES, /* the same, with parents and with widths that suit a solid */
    GROW_STEPS     /* as GROW_LINES, and keeps `word` for the debugger */
} Growth;

typedef struct {
    const System *system;
    Figures figures;
    Summarised *summarised; /* if not NULL, `drawing` is empty */
    Drawing drawing;
    Word word; /* what the turtle read */
    Extent extent;
    long least_depth;   /* of any stored line */
    double width_scale; /* world units for a width of 1; 0 if lines have no real width */
    double leaf_length; /* in world units, for a leaf of size 1 */
    double derive_seconds, interpret_seconds;
} Plant;

static inline void plant_free(Plant *plant) {
    summarised_free(plant->summarised);
    drawing_free(&plant->drawing);
    word_free(&plant->word);
    *plant = (Plant){0};
}

#endif
