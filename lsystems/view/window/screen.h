/* The one place that opens a window. It turns SDL's events into Input and shows a canvas. */
#ifndef WINDOW_SCREEN_H
#define WINDOW_SCREEN_H

#include "lsystems/view/state/app.h"

typedef struct Screen Screen;

/* NULL, with the reason in `error`, if there is no display or no font. */
Screen *screen_open(Text *error);
void screen_close(Screen *screen);

/* Waits up to that long for an event, then hands all that have come to the app. It also keeps the
 * app at the window's size, and passes on what the app has copied. */
void screen_pump(Screen *screen, App *app, double seconds);

/* Paints the app and shows it. */
void screen_show(Screen *screen, const App *app, bool busy);

#endif
