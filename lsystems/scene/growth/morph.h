/* Drawings that lie between two generations. New parts grow from nothing, and shed ones shrink. */
#ifndef GROWTH_MORPH_H
#define GROWTH_MORPH_H

#include "match_foliage.h"

/* Index 0 is the earlier generation, and 1 the later. */
typedef struct {
    const Drawing *drawings[2];
    Generation lines[2];
    FoliageMatch foliage[2];
} Morph;

/* The drawings must outlive it, and give widths and the sizes of leaves in the world's units.
 * `size` is the plant's. False: out of memory. Free it in both cases. */
bool morph_init(Morph *morph, const Drawing *before, const Drawing *after, double size);
void morph_free(Morph *morph);

/* Appends the drawing at `share` of the way, from 0 to 1. False: out of memory. */
bool morph_draw(const Morph *morph, double share, Drawing *out);

#endif
