/* What a press, a drag or the wheel does, which depends on where the pointer is. */
#ifndef STATE_MOUSE_H
#define STATE_MOUSE_H

#include "app.h"

void mouse_input(App *app, const Input *input);

#endif
