/* The turtle on the picture, and below it the word, the turtle's numbers and its stack. */
#ifndef PAINT_DEBUGGER_H
#define PAINT_DEBUGGER_H

#include "lsystems/view/state/app.h"
#include "widgets.h"

void paint_debugger(const Painter *painter, const App *app);

#endif
