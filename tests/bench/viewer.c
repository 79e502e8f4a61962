/* From a key in the editor to the painted window, through the real worker process. Only the
 * hand-over of the finished pixels to the display is left out. */
#include "bench.h"

#include "lsystems/read/bundle.h"
#include "lsystems/support/machine.h"
#include "lsystems/view/paint/app.h"
#include "lsystems/view/state/events.h"
#include "lsystems/view/window/worker_link.h"

enum { KEYSTROKES = 21 };

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void time_keystrokes(const char *work, const char *example, unsigned generations,
                            Fonts *fonts) {
    Source source = source_from_text(example, NULL, bundle_find(example, ".lsys"));
    App app;
    app_init(&app, &source, (Overrides){.has_generations = true, .generations = generations},
             STYLE_FORCE_LINES);
    app_input(&app, &(Input){INPUT_TEXT, .text = "e"});
    app_input(&app, &(Input){INPUT_KEY, CAP_END, .control = true});
    app_input(&app, &(Input){INPUT_KEY, .cap = CAP_LEFT});
    WorkerLink link = {.program = "build/bin/lsystems"};
    Canvas window = {0};
    require(canvas_resize(&window, app.layout.metrics.width, app.layout.metrics.height), "memory");
    Thumbnails thumbnails = {0};
    const Painter painter = {&app.layout, fonts, &thumbnails, brush_for(&window)};
    double times[KEYSTROKES];
    for (int i = -1; i < KEYSTROKES; i++) {
        double start = seconds_now();
        app_input(&app, i % 2 ? &(Input){INPUT_TEXT, .text = "Q"}
                              : &(Input){INPUT_KEY, .cap = CAP_BACKSPACE});
        app_tick(&app, start);
        Request request;
        Reply reply;
        const Subject *subject = app_next_request(&app, &request);
        require(subject != NULL, "the edit asks for no picture");
        link_send(&link, subject, &request);
        paint_app(&painter, &app, false);
        while (!link_receive(&link, 0.002, &reply, &app.display.picture) || reply.in_progress)
            continue;
        app_receive(&app, &reply);
        paint_app(&painter, &app, false);
        require(!reply.message.failed && reply.figures.symbols >= 100000, reply.message.text);
        times[i < 0 ? 0 : i] = seconds_now() - start;
    }
    qsort(times, KEYSTROKES, sizeof *times, compare_doubles);
    report(work, "50 ms", times[KEYSTROKES / 2] <= 0.05, "%.0f ms (slowest of %d: %.0f ms)",
           1e3 * times[KEYSTROKES / 2], KEYSTROKES, 1e3 * times[KEYSTROKES - 1]);
    link_stop(&link);
    thumbnails_free(&thumbnails);
    canvas_free(&window);
    app_free(&app);
    source_free(&source);
}

void bench_viewer(void) {
    Text error = {0};
    Fonts *fonts = fonts_open(1, &error);
    require(fonts != NULL, text_string(&error));
    time_keystrokes("Keystroke to picture, plain, 117,000 symbols", "abop-1.24e", 9, fonts);
    time_keystrokes("Keystroke to picture, parametric, 115,000 modules", "abop-2.6a", 14, fonts);
    fonts_close(fonts);
}
