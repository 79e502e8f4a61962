/* The viewer in small windows and at large scales. */
#include "viewer_driver.h"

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
