#include "app.h"

/* In points. */
enum {
    PANEL_WIDTH = 392,
    GAP = 12,
    ROW = 24,
    FIELD = 30,
    TOOLBAR = 50,
    STATUS = 30,
    DEBUGGER = 178,
    VERDICT = 34,
    PROBLEM = 74,
    LABEL = 104,
    VALUE = 62
};

int points(const Layout *layout, double length) {
    return (int)lround(length * layout->scale);
}

size_t rows_in(Box box, int row_height) {
    return (size_t)(box.height / row_height);
}

Box editor_area(const Layout *layout) {
    return box_inset(layout->editor, points(layout, 10), points(layout, 8));
}

Box slider_track(const Layout *layout, size_t visible_index) {
    Box box = layout->controls;
    return (Box){box.x + points(layout, LABEL + 12), box.y + (int)visible_index * layout->row,
                 box.width - points(layout, LABEL + VALUE + 24), layout->row};
}

Box step_track(const Layout *layout) {
    Box box = box_inset(layout->debugger, points(layout, 20), 0);
    return (Box){box.x, box.y + points(layout, 4), box.width, points(layout, 20)};
}

static void arrange_panel(App *app, Box panel) {
    Layout *layout = &app->layout;
    int gap = points(layout, GAP);
    bool tall = panel.height > points(layout, 700);
    panel = box_inset(panel, gap, gap);
    layout->search = cut_top(&panel, points(layout, FIELD));
    cut_top(&panel, gap / 2);
    layout->list = cut_top(&panel, layout->row * (tall ? 7 : 3));
    cut_top(&panel, gap);
    layout->controls = cut_bottom(&panel, layout->row * (tall ? 8 : 4));
    cut_bottom(&panel, gap);
    bool in_text = app->problem.message[0] && app->problem.offset != NOWHERE;
    layout->problem = cut_bottom(&panel, in_text ? points(layout, PROBLEM) : 0);
    cut_bottom(&panel, in_text ? gap / 2 : 0);
    layout->editor = panel;
    int columns = editor_area(layout).width / layout->cell;
    app->document.editor.columns = columns > 8 ? (size_t)columns : 8;
}

static void arrange_tools(Layout *layout) {
    static const int widths[TOOL_COUNT] = {56, 56, 52, 80, 50, 42, 52, 62, 52};
    int right = layout->toolbar.x + layout->toolbar.width - points(layout, GAP);
    for (int i = TOOL_COUNT - 1; i >= 0; i--) {
        right -= points(layout, widths[i]);
        layout->tools[i] =
            (Box){right, points(layout, 11), points(layout, widths[i]), points(layout, 28)};
        right -= points(
            layout, i + ACTION_SOLID == ACTION_SAVE || i + ACTION_SOLID == ACTION_LIVE ? 14 : 4);
    }
}

static void arrange_dialog(App *app) {
    Layout *layout = &app->layout;
    bool help = app->dialog == DIALOG_HELP;
    int width = points(layout, help ? 860 : 540),
        height = points(layout, help                                  ? 540
                                : dialog_text(app->dialog)->has_field ? 190
                                                                      : 160);
    layout->dialog =
        box_within((Box){(layout->width - width) / 2, (layout->height - height) / 2, width, height},
                   (Box){0, 0, layout->width, layout->height});
    Box inside = box_inset(layout->dialog, points(layout, 24), points(layout, 20)),
        buttons = cut_bottom(&inside, points(layout, FIELD));
    cut_bottom(&inside, points(layout, 16));
    layout->field = cut_bottom(&inside, points(layout, FIELD));
    int count = (int)dialog_answer_count(app->dialog), each = points(layout, 112),
        gap = points(layout, 8);
    for (int i = 0; i < MOST_ANSWERS; i++)
        layout->answers[i] = (Box){buttons.x + buttons.width - (count - i) * each + gap, buttons.y,
                                   i < count ? each - gap : 0, buttons.height};
}

void app_arrange(App *app) {
    Layout *layout = &app->layout;
    Box rest = {0, 0, layout->width, layout->height}, before = layout->picture;
    layout->row = points(layout, ROW);
    layout->panel = cut_left(
        &rest, app->hides_panel
                   ? 0
                   : points(layout, layout->width < points(layout, 1060) ? 300 : PANEL_WIDTH));
    arrange_panel(app, layout->panel);
    layout->toolbar = cut_top(&rest, points(layout, TOOLBAR));
    layout->status = cut_bottom(&rest, points(layout, STATUS));
    layout->debugger = cut_bottom(
        &rest, app->stepping ? points(layout, DEBUGGER + (app->comparing ? VERDICT : 0)) : 0);
    layout->picture = rest;
    arrange_tools(layout);
    arrange_dialog(app);
    app->picture_stale |= before.width != rest.width || before.height != rest.height;
    app->repaint = true;
}
