/* The plant, or a faint picture of what it will be, with its legend, axes and hints. */
#ifndef PAINT_PICTURE_H
#define PAINT_PICTURE_H

#include "lsystems/view/state/app.h"
#include "widgets.h"

void paint_picture_area(const Painter *painter, const App *app);

#endif
