/* What a key or a typed text does, which depends on the focus. */
#ifndef STATE_KEYBOARD_H
#define STATE_KEYBOARD_H

#include "app.h"

void keyboard_input(App *app, const Input *input);

#endif
