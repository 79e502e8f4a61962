/* The bar under a growing plant. */
#ifndef PAINT_TIMELINE_H
#define PAINT_TIMELINE_H

#include "lsystems/view/state/app.h"
#include "widgets.h"

void paint_timeline(const Painter *painter, const App *app);

#endif
