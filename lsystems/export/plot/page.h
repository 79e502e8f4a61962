/* A plant as the paths of a page, in the order for drawing them. */
#ifndef PLOT_PAGE_H
#define PLOT_PAGE_H

#include "lsystems/draw/strokes.h"
#include "plot.h"

/* Fills the empty `paths`. False: out of memory. Free them in both cases. */
bool plot_page(const Plant *plant, const Camera *camera, Look look, Paths *paths);
void paths_free(Paths *paths);

#endif
