/* Paints all of the viewer's state on a canvas. */
#ifndef PAINT_APP_H
#define PAINT_APP_H

#include "lsystems/view/state/app.h"
#include "widgets.h"

/* `busy` says that the worker has been at it for a noticeable time. */
void paint_app(const Painter *painter, const App *app, bool busy);

#endif
