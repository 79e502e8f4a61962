/* The title and the tools above the picture, and its figures below. */
#ifndef PAINT_BARS_H
#define PAINT_BARS_H

#include "lsystems/view/state/app.h"
#include "widgets.h"

void paint_toolbar(const Painter *painter, const App *app);
void paint_status(const Painter *painter, const App *app);

#endif
