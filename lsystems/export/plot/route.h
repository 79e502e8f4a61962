/* Orders paths so that a pen travels little while it is lifted. */
#ifndef PLOT_ROUTE_H
#define PLOT_ROUTE_H

#include "plot.h"

/* Sorts the paths and reverses some, for a pen that comes from `start`. False: out of memory. */
bool plan_route(Path *paths, size_t count, Point3 start);

#endif
