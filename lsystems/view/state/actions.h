/* What keys and buttons do. */
#ifndef STATE_ACTIONS_H
#define STATE_ACTIONS_H

#include "app.h"

/* If it can have no effect now, it gives notice of the reason instead. */
void app_act(App *app, UserAction action);

/* That reason, or NULL. */
const char *action_obstacle(const App *app, UserAction action);

/* Whether it has switched something on. */
bool action_is_on(const App *app, UserAction action);

/* The example or entry with that index. */
void app_choose(App *app, size_t index);

void app_hold_slider(App *app, const Slider *slider);
void app_move_slider(App *app, double value);

/* In pixels. */
void app_zoom(App *app, double factor, int x, int y);
void app_move_view(App *app, Drag drag, double right, double down);

#endif
