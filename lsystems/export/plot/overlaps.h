/* Takes out what a pen would draw twice. */
#ifndef PLOT_OVERLAPS_H
#define PLOT_OVERLAPS_H

#include "plot.h"

/* Where strokes lie along each other, wholly or in part, only the widest stays, and of those the
 * one on top. The rest keep their order and direction. False: out of memory. */
bool remove_overlaps(Strokes *strokes);

#endif
