/* The way in for all that a person does. */
#ifndef STATE_EVENTS_H
#define STATE_EVENTS_H

#include "app.h"

void app_input(App *app, const Input *input);

#endif
