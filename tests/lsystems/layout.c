/* The viewer in small windows and at large scales. */
#include "viewer_driver.h"

#include "lab/given/random.h"
#include "lsystems/view/paint/app.h"

TestSuite(layout, .fini = finish);

static const Metrics WINDOWS[] = {{800, 600, 1, 8, 19},    {1280, 800, 2, 16, 37},
                                  {1600, 1200, 2, 16, 37}, {800, 600, 1.25, 10, 23},
                                  {640, 400, 1, 8, 19},    {1280, 800, 1, 8, 19}};

enum { WINDOW_COUNT = sizeof WINDOWS / sizeof *WINDOWS };

static void expect_whole(Box box, double least_width, double least_height) {
    const Layout *layout = &app.layout;
    Box seen = box_within(box, (Box){0, 0, layout->metrics.width, layout->metrics.height});
    cr_assert(seen.width == box.width && seen.height == box.height &&
                  box.width >= points(layout, least_width) &&
                  box.height >= points(layout, least_height),
              "%d x %d at (%d, %d) in a window of %d x %d", box.width, box.height, box.x, box.y,
              layout->metrics.width, layout->metrics.height);
}

static void show_section(Focus section) {
    size_t tab = section - FOCUS_LIST;
    click(app.layout.tabs[tab].width ? app.layout.tabs[tab] : app.layout.tabs[tab - (tab > 0)]);
}

Test(layout, every_control_can_be_reached_with_the_mouse) {
    open_system("fern");
    for (size_t i = 0; i < WINDOW_COUNT; i++) {
        app_resize(&app, WINDOWS[i]);
        for (size_t k = 0; k < TOOL_COUNT; k++) {
            expect_whole(app.layout.tools[k], 16 + 7 * (double)strlen(TOOLS[k].label), 26);
            cr_assert_geq(app.layout.tools[k].x, app.layout.panel.width);
        }
        show_section(FOCUS_LIST);
        expect_whole(app.layout.list, 200, 150);
        show_section(FOCUS_SLIDERS);
        expect_whole(slider_track(&app.layout, sliders_count(&app.sliders) - 1), 60, 20);
        show_section(FOCUS_EDITOR);
        expect_whole(app.layout.editor, 200, 200);

        const UserAction dialogs[] = {ACTION_OPEN, ACTION_SAVE_AS, ACTION_EXPORT, ACTION_HELP};
        for (size_t k = 0; k < 4; k++) {
            app_act(&app, dialogs[k]);
            settle();
            Box cancel = app.layout.answers[dialog_answer_count(app.dialog.kind) - 1];
            expect_whole(app.layout.dialog, 500, 150);
            expect_whole(cancel, 100, 28);
            click(cancel);
            cr_assert_eq(app.dialog.kind, DIALOG_NONE);
        }
    }
}

Test(layout, no_message_hides_the_line_that_is_being_typed) {
    open_system("snowflake");
    for (int i = 0; i < 40; i++)
        editor_type(&app.document.editor, "# a remark\n");
    for (size_t i = 0; i < WINDOW_COUNT; i++) {
        app_resize(&app, WINDOWS[i]);
        append("F -> F");
        const Editor *editor = &app.document.editor;
        size_t row = editor_position(editor, editor->cursor).row;
        cr_assert(app.display.message.failed && app.layout.problem.height > 0);
        cr_assert(row >= editor->first_row && row < editor->first_row + editor_rows(&app.layout));
        control('z');
    }
}

static Input random_input(Random *random) {
    static const char *const typed[] = {"c", "d", "x", "t", "g", "r", "+",
                                        "-", ".", " ", "e", "[", "é", "F"};
    static const char with_control[] = "abeflnoszy";
    Metrics window = app.layout.metrics;
    size_t pick = (size_t)(random_bits(random) >> 40);
    Input input = {.x = (int)(random_unit(random) * window.width),
                   .y = (int)(random_unit(random) * window.height),
                   .clicks = 1,
                   .amount = 3 * random_signed(random)};
    switch (random_bits(random) % 8) {
    case 0: return (Input){INPUT_TEXT, .text = typed[pick % (sizeof typed / sizeof *typed)]};
    case 1: return (Input){INPUT_KEY, .cap = (KeyCap)(CAP_LEFT + pick % CAP_HELP)};
    case 2:
        return (Input){INPUT_KEY, CAP_LETTER, with_control[pick % strlen(with_control)],
                       .control = true};
    case 3: return (Input){INPUT_KEY, .cap = CAP_ESCAPE};
    default: input.kind = (InputKind)(INPUT_PRESS + pick % 4); return input;
    }
}

/* The sanitizers watch the painting. Few requests are answered, as with a worker that lags. */
Test(layout, random_input_keeps_the_cursor_and_the_picture_in_bounds) {
    enum { STEPS = 360 };
    Fonts *fonts = fonts_open(1, &(Text){0});
    Thumbnails thumbnails = {0};
    Canvas window = {0};
    Random random = {14};
    open_system("lopsided");
    for (int step = 0; step < STEPS; step++) {
        if (step % 120 == 0)
            app_resize(&app, WINDOWS[step / 60]);
        Input input = random_input(&random);
        app_input(&app, &input);
        if (step % 12 == 0 && app.sliders.values.numbers[KEY_ITERATIONS][0] < 8 &&
            !app_wants_solid(&app))
            settle();
        if (step % 6 == 0 &&
            canvas_resize(&window, app.layout.metrics.width, app.layout.metrics.height))
            paint_app(&(Painter){&app.layout, fonts, &thumbnails, brush_for(&window)}, &app, false);
        cr_assert_leq(app.document.editor.cursor, app.document.editor.text.length);
        expect_whole(app.layout.picture, 0, 0);
    }
    canvas_free(&window);
    thumbnails_free(&thumbnails);
    fonts_close(fonts);
}
