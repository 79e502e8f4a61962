#include "app.h"

#include "lsystems/support/memory.h"

#include <ctype.h>

typedef struct {
    char letter;
    UserAction action;
} Shortcut;

/* With Ctrl, wherever the focus is. Upper case is with Shift. */
static const Shortcut EVERYWHERE[] = {{'s', ACTION_SAVE},   {'S', ACTION_SAVE_AS},
                                      {'o', ACTION_OPEN},   {'n', ACTION_NEW},
                                      {'e', ACTION_EXPORT}, {'f', ACTION_SEARCH},
                                      {'l', ACTION_LIVE},   {'b', ACTION_PANEL},
                                      {'q', ACTION_QUIT},   {0}};

/* As typed, while the picture has the focus. */
static const Shortcut IN_PICTURE[] = {{'s', ACTION_SOLID},
                                      {'g', ACTION_GROW},
                                      {'d', ACTION_STEP},
                                      {'x', ACTION_COMPARE},
                                      {'l', ACTION_LIVE},
                                      {'r', ACTION_RESET_VIEW},
                                      {'p', ACTION_SNAPSHOT},
                                      {'e', ACTION_EDIT},
                                      {'/', ACTION_SEARCH},
                                      {'h', ACTION_HELP},
                                      {'?', ACTION_HELP},
                                      {'q', ACTION_QUIT},
                                      {0}};

static UserAction look_up(const Shortcut *shortcuts, int letter) {
    while (shortcuts->letter && shortcuts->letter != letter)
        shortcuts++;
    return shortcuts->action;
}

static void undo_or_redo(Editor *editor, const Input *input) {
    if (input->letter == 'z' || input->letter == 'y')
        (input->letter == 'z' && !input->shift ? editor_undo : editor_redo)(editor);
}

static void edit_with_letter(App *app, Editor *editor, const Input *input) {
    if (input->letter == 'a') {
        editor->anchor = 0;
        editor->cursor = editor->text.length;
    } else if ((input->letter == 'c' || input->letter == 'x') && editor->cursor != editor->anchor) {
        free(app->clipboard);
        app->clipboard = editor_selection(editor);
        if (input->letter == 'x')
            editor_type(editor, "");
    } else {
        undo_or_redo(editor, input);
    }
}

static void edit(App *app, Editor *editor, const Input *input) {
    static const Motion plain[] = {
        [CAP_LEFT] = MOTION_LEFT, [CAP_RIGHT] = MOTION_RIGHT,     [CAP_UP] = MOTION_UP,
        [CAP_DOWN] = MOTION_DOWN, [CAP_HOME] = MOTION_LINE_START, [CAP_END] = MOTION_LINE_END};
    static const Motion far[] = {
        [CAP_LEFT] = MOTION_WORD_LEFT, [CAP_RIGHT] = MOTION_WORD_RIGHT, [CAP_UP] = MOTION_UP,
        [CAP_DOWN] = MOTION_DOWN,      [CAP_HOME] = MOTION_START,       [CAP_END] = MOTION_END};
    const Motion *motions = input->control ? far : plain;
    bool one_line = editor != &app->document.editor;
    size_t rows = rows_in(editor_area(&app->layout), app->layout.line);
    if (input->kind == INPUT_TEXT) {
        char *typed =
            copy_bytes(input->text, one_line ? strcspn(input->text, "\r\n") : strlen(input->text));
        editor_type(editor, typed);
        free(typed);
    } else if (input->cap >= CAP_LEFT && input->cap <= CAP_END) {
        editor_move(editor, motions[input->cap], input->shift);
    } else if (input->cap == CAP_PAGE_UP || input->cap == CAP_PAGE_DOWN) {
        for (size_t i = 1; i < rows; i++)
            editor_move(editor, input->cap == CAP_PAGE_UP ? MOTION_UP : MOTION_DOWN, input->shift);
    } else if (input->cap == CAP_BACKSPACE || input->cap == CAP_DELETE) {
        editor_delete(editor, motions[input->cap == CAP_DELETE ? CAP_RIGHT : CAP_LEFT]);
    } else if (input->cap == CAP_ENTER && !one_line) {
        editor_type(editor, "\n");
    } else if (input->cap == CAP_LETTER) {
        edit_with_letter(app, editor, input);
    }
    editor_reveal(editor, editor->cursor, rows);
}

static void in_dialog(App *app, const Input *input) {
    const DialogText *text = dialog_text(app->dialog);
    size_t count = dialog_answer_count(app->dialog);
    /* These two can come up in the middle of typing, where Enter must not decide anything. */
    bool enter_decides = app->dialog != DIALOG_CHANGED && app->dialog != DIALOG_OVERWRITE;
    if (input->cap == CAP_ESCAPE || app->dialog == DIALOG_HELP) {
        dialog_answer(app, count - 1);
    } else if (input->cap == CAP_ENTER && enter_decides) {
        dialog_answer(app, 0);
    } else if (text->has_field) {
        edit(app, &app->field, input);
    } else {
        for (size_t i = 0; input->kind == INPUT_TEXT && i < count; i++)
            if (toupper((unsigned char)*input->text) == *text->answers[i])
                dialog_answer(app, i);
    }
}

static bool in_debugger(App *app, const Input *input, int letter) {
    size_t last = app->shown.stepping.symbols;
    bool plain = !input->shift && !input->control;
    if (plain && (input->cap == CAP_LEFT || input->cap == CAP_RIGHT))
        app->step =
            input->cap == CAP_RIGHT ? app->step + (app->step < last) : app->step - (app->step > 0);
    else if (input->cap == CAP_HOME || input->cap == CAP_END)
        app->step = input->cap == CAP_END ? last : 0;
    else if (letter == '.' || letter == ',')
        app->jump = letter == '.' ? JUMP_NEXT_LINE : JUMP_PREVIOUS_LINE;
    else if (letter == ' ')
        app->step = app->step < last ? app->step : 0;
    else
        return false;
    app->playing = letter == ' ' && !app->playing;
    app->picture_stale = true;
    return true;
}

static void in_picture(App *app, const Input *input) {
    static const UserAction arrows[] = {[CAP_LEFT] = ACTION_PREVIOUS,
                                        [CAP_RIGHT] = ACTION_NEXT,
                                        [CAP_UP] = ACTION_MORE,
                                        [CAP_DOWN] = ACTION_FEWER};
    int letter = input->kind == INPUT_TEXT && strlen(input->text) == 1
                     ? tolower((unsigned char)*input->text)
                     : 0;
    bool is_arrow = input->cap >= CAP_LEFT && input->cap <= CAP_DOWN;
    Box box = app->layout.picture;
    if (app->stepping && in_debugger(app, input, letter))
        return;
    if (is_arrow && (input->shift || input->control))
        app_move_view(
            app, input->shift ? DRAG_ORBIT : DRAG_PAN,
            points(&app->layout, 24) * ((input->cap == CAP_RIGHT) - (input->cap == CAP_LEFT)),
            points(&app->layout, 24) * ((input->cap == CAP_DOWN) - (input->cap == CAP_UP)));
    else if (is_arrow)
        app_act(app, arrows[input->cap]);
    else if (letter == '+' || letter == '=' || letter == '-')
        app_zoom(app, letter == '-' ? 0.8 : 1.25, box.x + box.width / 2, box.y + box.height / 2);
    else if (input->cap == CAP_PAGE_UP || input->cap == CAP_PAGE_DOWN)
        app_act(app, input->cap == CAP_PAGE_UP ? ACTION_PREVIOUS : ACTION_NEXT);
    else if (input->cap == CAP_LETTER)
        undo_or_redo(&app->document.editor, input);
    else if (letter)
        app_act(app, letter == ' ' ? ACTION_GROW : look_up(IN_PICTURE, letter));
}

static void in_list(App *app, const Input *input) {
    if (input->cap == CAP_UP || input->cap == CAP_DOWN) {
        app_act(app, input->cap == CAP_UP ? ACTION_PREVIOUS : ACTION_NEXT);
    } else if (input->cap == CAP_ENTER) {
        Indices listed = app_listed(app);
        if (app_listed_current(app, &listed) == NONE)
            app_act(app, ACTION_NEXT);
        app->focus = FOCUS_PICTURE;
        free(listed.items);
    } else {
        edit(app, &app->search, input);
        app->first_listed = 0;
    }
}

static void in_controls(App *app, const Input *input) {
    Control controls[MOST_CONTROLS];
    size_t count = controls_list(&app->values, controls),
           rows = rows_in(app->layout.controls, app->layout.row);
    if (input->cap == CAP_LETTER)
        undo_or_redo(&app->document.editor, input);
    if (count == 0)
        return;
    size_t chosen =
        (app->chosen_control + count + (input->cap == CAP_DOWN) - (input->cap == CAP_UP)) % count;
    app->chosen_control = chosen;
    app->first_control = chosen < app->first_control           ? chosen
                         : chosen >= app->first_control + rows ? chosen + 1 - rows
                                                               : app->first_control;
    if (input->cap == CAP_LEFT || input->cap == CAP_RIGHT) {
        app->gesture++;
        app_set_control(app, &controls[chosen],
                        controls[chosen].value + controls[chosen].notch * (input->shift ? 10 : 1) *
                                                     (input->cap == CAP_RIGHT ? 1 : -1));
    }
}

static UserAction global_action(const Input *input) {
    if (input->kind == INPUT_CLOSE)
        return ACTION_QUIT;
    if (input->cap == CAP_ENTER && input->shift)
        return ACTION_RENDER;
    if (input->cap == CAP_HELP)
        return ACTION_HELP;
    return input->cap == CAP_LETTER
               ? look_up(EVERYWHERE, input->shift ? toupper(input->letter) : input->letter)
               : ACTION_NONE;
}

void app_input(App *app, const Input *input) {
    if (input->kind >= INPUT_PRESS && input->kind <= INPUT_WHEEL) {
        app_mouse(app, input);
        return;
    }
    app->repaint = true;
    if (input->kind == INPUT_DROP) {
        free(app->pending_name);
        app->pending_name = copy_string(input->text);
        app_act(app, ACTION_LOAD);
    } else if (app->dialog != DIALOG_NONE && global_action(input) != ACTION_QUIT) {
        in_dialog(app, input);
    } else if (global_action(input) != ACTION_NONE) {
        app_act(app, global_action(input));
    } else if (input->cap == CAP_TAB) {
        app->focus = (Focus)((app->focus + (input->shift ? FOCUS_COUNT - 1 : 1)) % FOCUS_COUNT);
        app->hides_panel = false;
        app_arrange(app);
    } else if (input->cap == CAP_ESCAPE) {
        if (app->focus == FOCUS_LIST)
            editor_reset(&app->search, "");
        app_act(app, app->focus == FOCUS_PICTURE && app->stepping ? ACTION_STEP : ACTION_NONE);
        app->focus = FOCUS_PICTURE;
    } else if (app->focus == FOCUS_EDITOR) {
        edit(app, &app->document.editor, input);
    } else {
        (app->focus == FOCUS_LIST       ? in_list
         : app->focus == FOCUS_CONTROLS ? in_controls
                                        : in_picture)(app, input);
    }
}
