/* Works out which lines of a generation have become which of a later one. It goes by their shapes
 * alone, so it serves every kind of rule and turtle. */
#ifndef GROWTH_MATCH_LINES_H
#define GROWTH_MATCH_LINES_H

#include "axes.h"

/* One of the two generations. */
typedef struct {
    Axes axes;
    Point3 *elsewhere; /* for each vertex, where it is in the other generation */
    size_t *partners;  /* for each line, one that it matches there; NONE if it is new, or is shed */
} Generation;

/* Fills both. False: out of memory. Free them in both cases. */
bool match_lines(Generation *early, const Drawing *before, Generation *late, const Drawing *after,
                 double tolerance);
void generation_free(Generation *generation);

#endif
