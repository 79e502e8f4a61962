#include "mouse.h"

#include "actions.h"
#include "filing.h"

static double share_along(Box track, int x) {
    return track.width > 0 ? fmax(0, fmin(1, (double)(x - track.x) / track.width)) : 0;
}

static void select_to(App *app, int x, int y) {
    Editor *editor = &app->document.editor;
    Box area = editor_area(&app->layout);
    long row =
        (long)editor->first_row + (long)floor((double)(y - area.y) / app->layout.metrics.line);
    long column = lround((double)(x - area.x) / app->layout.metrics.cell);
    Position position = {row > 0 ? (size_t)row : 0, column > 0 ? (size_t)column : 0};
    editor_select(editor, editor->anchor, editor_offset(editor, position));
    editor_reveal(editor, editor->cursor, editor_rows(&app->layout));
}

static void drag_to(App *app, int x, int y) {
    const Pointer *pointer = &app->pointer;
    const Slider *held = &app->sliders.held;
    switch (pointer->drag) {
    case DRAG_PAN:
    case DRAG_ORBIT: app_move_view(app, pointer->drag, x - pointer->x, y - pointer->y); break;
    case DRAG_SELECT: select_to(app, x, y); break;
    case DRAG_SLIDER:
        app_move_slider(app, held->least + (held->most - held->least) *
                                               share_along(slider_track(&app->layout, 0), x));
        break;
    case DRAG_STEP:
        modes_step(&app->modes,
                   (size_t)lround(share_along(step_track(&app->layout), x) *
                                  (double)app->display.shown.stepping.symbols),
                   JUMP_NONE, false);
        break;
    case DRAG_TIME:
        modes_seek(&app->modes, share_along(timeline_track(&app->layout), x), false);
        display_hurry(&app->display, app->now);
        break;
    case DRAG_NONE: break;
    }
}

static void press_editor(App *app, const Input *input) {
    Editor *editor = &app->document.editor;
    focus_move(&app->focus, FOCUS_EDITOR);
    app->pointer.drag = input->clicks > 1 ? DRAG_NONE : DRAG_SELECT;
    select_to(app, input->x, input->y);
    if (!input->shift)
        editor_select(editor, editor->cursor, editor->cursor);
    if (input->clicks > 1) {
        editor_move(editor, input->clicks > 2 ? MOTION_LINE_END : MOTION_WORD_RIGHT, false);
        editor_move(editor, input->clicks > 2 ? MOTION_LINE_START : MOTION_WORD_LEFT, true);
    }
}

static void press_problem(App *app) {
    Editor *editor = &app->document.editor;
    focus_move(&app->focus, FOCUS_EDITOR);
    size_t offset = editor_offset(editor, editor_position(editor, app->display.message.offset));
    editor_select(editor, offset, offset);
    editor_reveal(editor, editor->cursor, editor_rows(&app->layout));
}

static void press_list(App *app, int x, int y) {
    const Layout *layout = &app->layout;
    Indices listed = gallery_listed(&app->gallery, &app->document);
    size_t first = app->gallery.first_row * layout->tile_columns;
    focus_move(&app->focus, FOCUS_PICTURE);
    for (size_t i = first; i < listed.count; i++)
        if (box_holds(tile_box(layout, i - first), x, y))
            app_choose(app, listed.items[i]);
    free(listed.items);
}

static void press_sliders(App *app, int x, int y) {
    const Layout *layout = &app->layout;
    Slider list[MOST_SLIDERS];
    size_t row = app->sliders.first_row + (size_t)((y - layout->sliders.y) / layout->row);
    focus_move(&app->focus, FOCUS_SLIDERS);
    if (row >= sliders_list(&app->sliders, list))
        return;
    sliders_choose(&app->sliders, row, rows_in(layout->sliders, layout->row));
    if (x < slider_track(layout, 0).x - points(layout, 8))
        return;
    app_hold_slider(app, &list[row]);
    app->pointer.drag = DRAG_SLIDER;
    drag_to(app, x, y);
}

/* The index of the box that was pressed, or `count`. */
static size_t pressed_among(const Box *boxes, size_t count, const Input *input) {
    size_t index = 0;
    while (index < count && !box_holds(boxes[index], input->x, input->y))
        index++;
    return index;
}

static void press_dialog(App *app, const Input *input) {
    const Layout *layout = &app->layout;
    Dialog *dialog = &app->dialog;
    size_t answer = pressed_among(layout->answers, MOST_ANSWERS, input),
           size = pressed_among(layout->sizes, SIZE_CHOICES, input);
    if (answer < MOST_ANSWERS || dialog->kind == DIALOG_HELP) {
        filing_answer(app, dialog->kind == DIALOG_HELP ? 0 : answer);
    } else if (size < SIZE_CHOICES) {
        dialog_set_size(dialog, USUAL_SIZES[size]);
    } else if (box_holds(layout->dialog_list, input->x, input->y)) {
        size_t row = dialog->first_row + (size_t)((input->y - layout->dialog_list.y) / layout->row);
        bool again = row == dialog->chosen;
        dialog_choose(dialog, row, rows_in(layout->dialog_list, layout->row));
        if (again)
            filing_answer(app, 0);
    } else if (box_holds(layout->name_field, input->x, input->y) ||
               box_holds(layout->size_field, input->x, input->y)) {
        dialog_focus_size(dialog, box_holds(layout->size_field, input->x, input->y));
    }
}

static void press(App *app, const Input *input) {
    const Layout *layout = &app->layout;
    int x = input->x, y = input->y;
    size_t tool = pressed_among(layout->tools, TOOL_COUNT, input),
           tab = pressed_among(layout->tabs, TAB_COUNT, input);
    if (box_holds(layout->stage, x, y) || tool < TOOL_COUNT)
        focus_move(&app->focus, FOCUS_PICTURE);
    if (tool < TOOL_COUNT) {
        app_act(app, TOOLS[tool].action);
    } else if (tab < TAB_COUNT) {
        focus_move(&app->focus, (Focus)(FOCUS_LIST + tab));
    } else if (box_holds(layout->picture, x, y)) {
        app->pointer.drag = app->display.shown.flat != (input->other_button || input->shift)
                                ? DRAG_PAN
                                : DRAG_ORBIT;
    } else if (box_holds(layout->editor, x, y)) {
        press_editor(app, input);
    } else if (box_holds(layout->search, x, y)) {
        focus_move(&app->focus, FOCUS_LIST);
    } else if (box_holds(layout->list, x, y)) {
        press_list(app, x, y);
    } else if (box_holds(layout->sliders, x, y)) {
        press_sliders(app, x, y);
    } else if (box_holds(layout->problem, x, y)) {
        press_problem(app);
    } else if (box_holds(timeline_button(layout), x, y)) {
        modes_toggle_playing(&app->modes);
    } else if (box_holds(layout->timeline, x, y)) {
        app->pointer.drag = DRAG_TIME;
        drag_to(app, x, y);
    } else if (box_holds(step_track(layout), x, y)) {
        app->pointer.drag = DRAG_STEP;
        drag_to(app, x, y);
    }
}

static void wheel(App *app, int x, int y, double amount) {
    const Layout *layout = &app->layout;
    if (app->dialog.kind == DIALOG_HELP)
        dialog_scroll(&app->dialog, amount, help_rows(layout),
                      rows_in(layout->dialog_list, help_row_height(layout)));
    else if (app->dialog.kind != DIALOG_NONE)
        dialog_scroll(&app->dialog, amount, app->dialog.files.count,
                      rows_in(layout->dialog_list, layout->row));
    else if (box_holds(layout->picture, x, y))
        app_zoom(app, pow(1.25, amount), x, y);
    else if (box_holds(layout->editor, x, y))
        editor_scroll(&app->document.editor, amount, editor_rows(layout));
    else if (box_holds(layout->list, x, y))
        gallery_scroll(&app->gallery, &app->document, amount, layout->tile_columns,
                       rows_in(layout->list, layout->tile));
    else if (box_holds(layout->sliders, x, y))
        sliders_scroll(&app->sliders, amount, rows_in(layout->sliders, layout->row));
}

void mouse_input(App *app, const Input *input) {
    if (input->kind == INPUT_RELEASE || app->dialog.kind != DIALOG_NONE)
        app->pointer.drag = DRAG_NONE;
    if (input->kind == INPUT_PRESS)
        (app->dialog.kind == DIALOG_NONE ? press : press_dialog)(app, input);
    else if (input->kind == INPUT_MOVE)
        drag_to(app, input->x, input->y);
    else if (input->kind == INPUT_WHEEL)
        wheel(app, input->x, input->y, input->amount);
    app->pointer.x = input->x;
    app->pointer.y = input->y;
}
