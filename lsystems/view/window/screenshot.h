/* What the window would show, as a PNG file, for those who have no display. */
#ifndef VIEW_WINDOW_SCREENSHOT_H
#define VIEW_WINDOW_SCREENSHOT_H

#include "lsystems/view/state/app.h"

/* False, with the reason in `error`, if no file was written. The app has the message that it shows.
 */
bool screenshot_write(App *app, const char *program, const Shot *size, const char *path,
                      Text *error);

#endif
