/* The side panel: the examples, the text with its message, and the sliders. */
#ifndef PAINT_PANEL_H
#define PAINT_PANEL_H

#include "lsystems/view/state/app.h"
#include "widgets.h"

void paint_panel(const Painter *painter, const App *app);

#endif
