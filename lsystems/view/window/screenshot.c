#include "screenshot.h"

#include "lsystems/view/paint/app.h"
#include "worker_link.h"

#include <errno.h>

static void settle(App *app, const char *program) {
    WorkerLink link = {.program = program};
    Request request;
    Reply reply;
    for (const Subject *subject; (subject = app_next_request(app, &request));) {
        link_send(&link, subject, &request);
        while (link.busy)
            if (link_receive(&link, 0.1, &reply, &app->display.picture))
                app_receive(app, &reply);
    }
    link_stop(&link);
}

bool screenshot_write(App *app, const char *program, const Shot *size, const char *path,
                      Text *error) {
    double scale = fmax(1, size->look.scale);
    Fonts *fonts = fonts_open(scale, error);
    if (!fonts)
        return false;
    app->is_screenshot = true;
    app->now = 1; /* long after any move, so that nothing is a draft */
    app_resize(app, metrics_for(fonts, size->width, size->height, scale));
    settle(app, program);
    Canvas canvas = {0};
    Thumbnails thumbnails = {0};
    bool written = canvas_resize(&canvas, size->width, size->height);
    if (written)
        paint_app(&(Painter){&app->layout, fonts, &thumbnails, brush_for(&canvas)}, app, false);
    written = written && png_save(&canvas, path);
    if (!written)
        text_printf(error, "cannot write %s: %s", path, strerror(errno));
    thumbnails_free(&thumbnails);
    canvas_free(&canvas);
    fonts_close(fonts);
    return written;
}
