/* The dialog, over a dimmed window. */
#ifndef PAINT_DIALOG_H
#define PAINT_DIALOG_H

#include "widgets.h"

void paint_dialog(const Painter *painter, const Dialog *dialog);

#endif
