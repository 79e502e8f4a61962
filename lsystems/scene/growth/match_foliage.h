/* The same as match_lines.h, for leaves, organs and polygons. They ride on the nearest lines. */
#ifndef GROWTH_MATCH_FOLIAGE_H
#define GROWTH_MATCH_FOLIAGE_H

#include "match_lines.h"

/* One generation's foliage: its leaves, then its organs, then its polygons. */
typedef struct {
    size_t *partners;  /* for each, its like among the other generation's, or NONE */
    Point3 *elsewhere; /* where its lines take it in the other generation */
    Point3
        *corners; /* the same for each corner of a polygon, which follows its vein if it has one */
} FoliageMatch;

/* False: out of memory. Free both matches in both cases. */
bool match_foliage(const Generation lines[2], const Drawing *const drawings[2], double tolerance,
                   FoliageMatch matches[2]);
void foliage_match_free(FoliageMatch *match);

#endif
