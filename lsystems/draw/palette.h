/* Colours of plants. The scale for depth runs steadily from dark to light, so it can be read
 * without telling hues apart. */
#ifndef DRAW_PALETTE_H
#define DRAW_PALETTE_H

#include "lsystems/engine/extent.h"
#include "lsystems/read/system.h"

enum { PAPER = 0xf8f6f0, USUAL_LEAF = 0x628f36, USUAL_BARK = 0x7d6450 };

bool is_dark(Rgb colour);

/* `share` runs from 0 at the trunk to 1 at the deepest branches. */
Rgb depth_colour(double share, bool on_dark);

/* The share for a curve, which has no branches and is coloured by height. */
static inline double height_shade(const Extent *extent, double y) {
    double rise = extent->high.y - extent->low.y;
    return 0.12 + 0.76 * (y - extent->low.y) / (rise + 1e-3 * extent_size(extent));
}

/* Whether the system chooses its own colours. If not, lines are coloured by depth. */
bool has_own_colours(const System *system);
Rgb numbered_colour(const System *system, int number, bool on_dark);

/* Of a leaf or a polygon with that colour number. */
Rgb foliage_colour(const System *system, int number);

/* The colour that it is declared with, or else as a leaf. */
Rgb organ_colour(const System *system, const Organ *organ);

#endif
