#include "app.h"

static void view_moved(App *app) {
    app->own_view = app->picture_stale = true;
    app->moved_at = app->now;
}

/* The point under (x, y) stays there. */
void app_zoom(App *app, double factor, int x, int y) {
    View *view = &app->view;
    Box box = app->layout.picture;
    if (!app->good.id || box.height == 0)
        return;
    double zoom =
        fmax(0.05, fmin(view->zoom * factor, app->shown.solid ? MAX_SOLID_ZOOM : MAX_ZOOM));
    double change = (1 / view->zoom - 1 / zoom) / box.height;
    if (zoom == view->zoom && factor > 1)
        app_notice(app, "This is as close as the numbers' precision allows.");
    view->pan.x += (x - box.x - box.width / 2.0) * change;
    view->pan.y -= (y - box.y - box.height / 2.0) * change;
    view->zoom = zoom;
    view_moved(app);
}

void app_move_view(App *app, Drag drag, double right, double down) {
    View *view = &app->view;
    if (!app->good.id || app->layout.picture.height == 0)
        return;
    if (drag == DRAG_PAN) {
        view->pan.x -= right / view->zoom / app->layout.picture.height;
        view->pan.y += down / view->zoom / app->layout.picture.height;
    } else {
        double degrees = 0.35 / app->layout.scale;
        view->yaw = remainder(view->yaw - degrees * right, 360);
        view->pitch = fmax(app->shown.solid ? fmin(-8, view->pitch) : -89,
                           fmin(89, view->pitch + degrees * down));
    }
    view_moved(app);
}

static double share_along(Box track, int x) {
    return track.width > 0 ? fmax(0, fmin(1, (double)(x - track.x) / track.width)) : 0;
}

static void select_to(App *app, int x, int y) {
    Editor *editor = &app->document.editor;
    Box area = editor_area(&app->layout);
    long row = (long)editor->first_row + (long)floor((double)(y - area.y) / app->layout.line);
    long column = lround((double)(x - area.x) / app->layout.cell);
    editor->cursor = editor_offset(
        editor, (Position){row > 0 ? (size_t)row : 0, column > 0 ? (size_t)column : 0});
    editor_reveal(editor, editor->cursor, rows_in(area, app->layout.line));
}

static void drag_to(App *app, int x, int y) {
    const Control *control = &app->dragged;
    switch (app->drag) {
    case DRAG_PAN:
    case DRAG_ORBIT: app_move_view(app, app->drag, x - app->mouse_x, y - app->mouse_y); break;
    case DRAG_SELECT: select_to(app, x, y); break;
    case DRAG_SLIDER:
        app_set_control(app, control,
                        control->least + (control->most - control->least) *
                                             share_along(slider_track(&app->layout, 0), x));
        break;
    case DRAG_STEP:
        app->step = (size_t)lround(share_along(step_track(&app->layout), x) *
                                   (double)app->shown.stepping.symbols);
        app->picture_stale = true;
        break;
    case DRAG_NONE: break;
    }
}

static void press_editor(App *app, const Input *input) {
    Editor *editor = &app->document.editor;
    app->focus = FOCUS_EDITOR;
    app->drag = input->clicks > 1 ? DRAG_NONE : DRAG_SELECT;
    select_to(app, input->x, input->y);
    editor->anchor = input->shift ? editor->anchor : editor->cursor;
    if (input->clicks > 1) {
        editor_move(editor, input->clicks > 2 ? MOTION_LINE_END : MOTION_WORD_RIGHT, false);
        editor_move(editor, input->clicks > 2 ? MOTION_LINE_START : MOTION_WORD_LEFT, true);
    }
}

static void press_list(App *app, int y) {
    Indices listed = app_listed(app);
    size_t row = app->first_listed + (size_t)((y - app->layout.list.y) / app->layout.row);
    app->focus = FOCUS_PICTURE;
    if (row < listed.count)
        app_choose(app, listed.items[row]);
    free(listed.items);
}

static void press_controls(App *app, int x, int y) {
    Control controls[MOST_CONTROLS];
    size_t row = app->first_control + (size_t)((y - app->layout.controls.y) / app->layout.row);
    app->focus = FOCUS_CONTROLS;
    if (row >= controls_list(&app->values, controls))
        return;
    app->chosen_control = row;
    if (x < slider_track(&app->layout, 0).x - points(&app->layout, 8))
        return;
    app->dragged = controls[row]; /* its range must not change under the mouse */
    app->drag = DRAG_SLIDER;
    app->gesture++;
    drag_to(app, x, y);
}

static void press(App *app, const Input *input) {
    const Layout *layout = &app->layout;
    int x = input->x, y = input->y;
    if (app->dialog != DIALOG_NONE) {
        for (size_t i = 0; i < MOST_ANSWERS; i++) {
            if (box_holds(layout->answers[i], x, y) || app->dialog == DIALOG_HELP) {
                dialog_answer(app, i);
                return;
            }
        }
    } else if (box_holds(layout->picture, x, y)) {
        app->focus = FOCUS_PICTURE;
        app->drag =
            app->shown.flat != (input->other_button || input->shift) ? DRAG_PAN : DRAG_ORBIT;
    } else if (box_holds(layout->editor, x, y)) {
        press_editor(app, input);
    } else if (box_holds(layout->search, x, y)) {
        app->focus = FOCUS_LIST;
    } else if (box_holds(layout->list, x, y)) {
        press_list(app, y);
    } else if (box_holds(layout->controls, x, y)) {
        press_controls(app, x, y);
    } else if (box_holds(layout->problem, x, y)) {
        Editor *editor = &app->document.editor;
        app->focus = FOCUS_EDITOR;
        editor->cursor = editor->anchor =
            editor_offset(editor, editor_position(editor, app->problem.offset));
        editor_reveal(editor, editor->cursor, rows_in(editor_area(layout), layout->line));
    } else if (app->stepping && box_holds(step_track(layout), x, y)) {
        app->focus = FOCUS_PICTURE;
        app->drag = DRAG_STEP;
        drag_to(app, x, y);
    } else {
        for (int i = 0; i < TOOL_COUNT; i++) {
            if (box_holds(layout->tools[i], x, y)) {
                app->focus = FOCUS_PICTURE;
                app_act(app, (UserAction)(ACTION_SOLID + i));
            }
        }
    }
}

static void scroll(size_t *first, double amount, size_t count, size_t rows) {
    double most = count > rows ? (double)(count - rows) : 0;
    *first = (size_t)fmax(
        0, fmin(most, (double)*first - (amount > 0 ? ceil(2 * amount) : floor(2 * amount))));
}

static void wheel(App *app, const Input *input) {
    const Layout *layout = &app->layout;
    Editor *editor = &app->document.editor;
    Control controls[MOST_CONTROLS];
    Indices listed = app_listed(app);
    if (box_holds(layout->picture, input->x, input->y))
        app_zoom(app, pow(1.25, input->amount), input->x, input->y);
    else if (box_holds(layout->editor, input->x, input->y))
        scroll(&editor->first_row, input->amount, editor_position(editor, SIZE_MAX).row + 1,
               rows_in(editor_area(layout), layout->line));
    else if (box_holds(layout->list, input->x, input->y))
        scroll(&app->first_listed, input->amount, listed.count, rows_in(layout->list, layout->row));
    else if (box_holds(layout->controls, input->x, input->y))
        scroll(&app->first_control, input->amount, controls_list(&app->values, controls),
               rows_in(layout->controls, layout->row));
    free(listed.items);
}

void app_mouse(App *app, const Input *input) {
    if (input->kind == INPUT_PRESS)
        press(app, input);
    else if (input->kind == INPUT_RELEASE)
        app->drag = DRAG_NONE;
    else if (input->kind == INPUT_MOVE)
        drag_to(app, input->x, input->y);
    else if (app->dialog == DIALOG_NONE)
        wheel(app, input);
    /* A move of the camera is painted when its picture comes, and a bare move changes nothing. */
    app->repaint |= input->kind != INPUT_MOVE || app->drag >= DRAG_SELECT;
    app->mouse_x = input->x;
    app->mouse_y = input->y;
}
