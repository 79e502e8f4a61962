#include "viewer_driver.h"

#include <unistd.h>

App app;
Worker worker;

void finish(void) {
    app_free(&app);
    worker_free(&worker);
}

int settle(void) {
    int count = 0;
    Request request;
    Reply reply;
    app_tick(&app, app.now + 1);
    filing_follow_file(&app);
    for (const Subject *subject; (subject = app_next_request(&app, &request)); count++) {
        cr_assert_lt(count, 5, "it asks again and again");
        worker_answer(&worker, subject, &request, &reply);
        if (reply.width && canvas_resize(&app.display.picture, reply.width, reply.height))
            memcpy(app.display.picture.pixels, worker.picture.pixels,
                   (size_t)reply.width * (size_t)reply.height * sizeof(Pixel));
        app_receive(&app, &reply);
    }
    return count;
}

void open_system(const char *name) {
    Source source;
    cr_assert_eq(chdir(scratch(".")), 0);
    cr_assert(source_load(&source, name, NULL, &(Problems){0}));
    app_init(&app, &source, (Overrides){0}, STYLE_AS_WRITTEN);
    source_free(&source);
    settle();
}

void give(Input input) {
    app_input(&app, &input);
    settle();
}

void type(const char *text) {
    give((Input){INPUT_TEXT, .text = text});
}

void press(KeyCap cap) {
    give((Input){INPUT_KEY, .cap = cap});
}

void control(char letter) {
    give((Input){INPUT_KEY, CAP_LETTER, letter, .control = true});
}

void append(const char *text) {
    focus_move(&app.focus, FOCUS_EDITOR);
    give((Input){INPUT_KEY, CAP_END, .control = true});
    type(text);
}

const char *text(void) {
    return app.document.editor.text.bytes;
}

void click(Box box) {
    give((Input){INPUT_PRESS, .x = box.x + box.width / 2, .y = box.y + box.height / 2});
    give((Input){INPUT_RELEASE, .x = box.x + box.width / 2, .y = box.y + box.height / 2});
}
