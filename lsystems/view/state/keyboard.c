#include "keyboard.h"

#include "actions.h"
#include "filing.h"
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
static const Shortcut IN_PICTURE[] = {
    {'s', ACTION_SOLID}, {'g', ACTION_GROW},       {'t', ACTION_SPIN},
    {'c', ACTION_CARDS}, {'d', ACTION_STEP},       {'x', ACTION_COMPARE},
    {'l', ACTION_LIVE},  {'r', ACTION_RESET_VIEW}, {'p', ACTION_SNAPSHOT},
    {'e', ACTION_EDIT},  {'/', ACTION_SEARCH},     {'h', ACTION_HELP},
    {'?', ACTION_HELP},  {'q', ACTION_QUIT},       {0}};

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
        editor_select_all(editor);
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
    size_t rows = editor_rows(&app->layout);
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

static int vertical_sense(const Input *input) {
    return (input->cap == CAP_DOWN || input->cap == CAP_PAGE_DOWN) -
           (input->cap == CAP_UP || input->cap == CAP_PAGE_UP);
}

static void in_fields(App *app, const Input *input) {
    Dialog *dialog = &app->dialog;
    unsigned revision = dialog->name.revision;
    if (input->cap == CAP_TAB)
        dialog_focus_size(dialog, !dialog->in_size);
    else if (vertical_sense(input)) /* from none, which is SIZE_MAX, down leads to the first */
        dialog_choose(dialog, vertical_sense(input) > 0 ? dialog->chosen + 1 : dialog->chosen - 1,
                      rows_in(app->layout.dialog_list, app->layout.row));
    else
        edit(app, dialog_field(dialog), input);
    if (revision != dialog->name.revision)
        dialog_list_files(dialog);
}

static void in_dialog(App *app, const Input *input) {
    const Layout *layout = &app->layout;
    DialogKind kind = app->dialog.kind;
    const DialogText *text = dialog_text(kind);
    size_t count = dialog_answer_count(kind);
    /* These two can come up in the middle of typing, where Enter must not decide anything. */
    bool enter_decides = kind != DIALOG_CHANGED && kind != DIALOG_OVERWRITE;
    if (kind == DIALOG_HELP && vertical_sense(input)) {
        dialog_scroll(&app->dialog, -vertical_sense(input), help_rows(layout),
                      rows_in(layout->dialog_list, help_row_height(layout)));
    } else if (input->cap == CAP_ESCAPE || kind == DIALOG_HELP) {
        filing_answer(app, count - 1);
    } else if (input->cap == CAP_ENTER && enter_decides) {
        filing_answer(app, 0);
    } else if (text->has_field) {
        in_fields(app, input);
    } else {
        for (size_t i = 0; input->kind == INPUT_TEXT && i < count; i++)
            if (toupper((unsigned char)*input->text) == *text->answers[i])
                filing_answer(app, i);
    }
}

static bool in_debugger(App *app, const Input *input, int letter) {
    Modes *modes = &app->modes;
    size_t last = app->display.shown.stepping.symbols, step = modes->step;
    bool plain = !input->shift && !input->control;
    if (plain && (input->cap == CAP_LEFT || input->cap == CAP_RIGHT))
        modes_step(modes, input->cap == CAP_RIGHT ? step + (step < last) : step - (step > 0),
                   JUMP_NONE, false);
    else if (input->cap == CAP_HOME || input->cap == CAP_END)
        modes_step(modes, input->cap == CAP_END ? last : 0, JUMP_NONE, false);
    else if (letter == '.' || letter == ',')
        modes_step(modes, step, letter == '.' ? JUMP_NEXT_LINE : JUMP_PREVIOUS_LINE, false);
    else if (letter == ' ')
        modes_step(modes, step < last ? step : 0, JUMP_NONE, !modes->playing);
    else
        return false;
    return true;
}

static bool in_timeline(App *app, const Input *input, int letter) {
    const Schedule *schedule = &app->display.shown.schedule;
    Modes *modes = &app->modes;
    bool steps =
        !input->shift && !input->control && (input->cap == CAP_LEFT || input->cap == CAP_RIGHT);
    if (steps && schedule->count) {
        bool back = input->cap == CAP_LEFT;
        size_t end = step_at(schedule, modes->time + (back ? 0 : 1e-9));
        modes_seek(modes, schedule->keyframes[end - back].time, false);
    } else if (input->cap == CAP_HOME || input->cap == CAP_END) {
        modes_seek(modes, input->cap == CAP_END, false);
    } else if (letter == ' ') {
        modes_toggle_playing(modes);
    } else {
        return steps;
    }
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
    if ((app->layout.debugger.height && in_debugger(app, input, letter)) ||
        (app->modes.growing && in_timeline(app, input, letter)))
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
        Indices listed = gallery_listed(&app->gallery, &app->document);
        if (gallery_current(&app->gallery, &app->document, &listed) == NONE)
            app_act(app, ACTION_NEXT);
        focus_move(&app->focus, FOCUS_PICTURE);
        free(listed.items);
    } else {
        edit(app, &app->gallery.search, input);
        gallery_scroll_to_top(&app->gallery);
    }
}

static void in_sliders(App *app, const Input *input) {
    Slider list[MOST_SLIDERS];
    size_t count = sliders_list(&app->sliders, list);
    if (input->cap == CAP_LETTER)
        undo_or_redo(&app->document.editor, input);
    if (count == 0)
        return;
    sliders_choose(
        &app->sliders,
        (app->sliders.chosen + count + (input->cap == CAP_DOWN) - (input->cap == CAP_UP)) % count,
        rows_in(app->layout.sliders, app->layout.row));
    const Slider *chosen = &list[app->sliders.chosen];
    if (input->cap == CAP_LEFT || input->cap == CAP_RIGHT) {
        app_hold_slider(app, chosen);
        app_move_slider(app, chosen->value + chosen->notch * (input->shift ? 10 : 1) *
                                                 (input->cap == CAP_RIGHT ? 1 : -1));
    }
}

static UserAction global_action(const Input *input) {
    if (input->cap == CAP_ENTER && input->shift)
        return ACTION_RENDER;
    if (input->cap == CAP_HELP)
        return ACTION_HELP;
    return input->cap == CAP_LETTER
               ? look_up(EVERYWHERE, input->shift ? toupper(input->letter) : input->letter)
               : ACTION_NONE;
}

static void escape(App *app) {
    if (app->focus.on == FOCUS_LIST)
        editor_reset(&app->gallery.search, "");
    if (app->focus.on == FOCUS_PICTURE && (app->modes.stepping || app->modes.growing))
        app_act(app, app->modes.stepping ? ACTION_STEP : ACTION_GROW);
    focus_move(&app->focus, FOCUS_PICTURE);
}

void keyboard_input(App *app, const Input *input) {
    Focus focus = app->focus.on;
    if (app->dialog.kind != DIALOG_NONE && global_action(input) != ACTION_QUIT)
        in_dialog(app, input);
    else if (global_action(input) != ACTION_NONE)
        app_act(app, global_action(input));
    else if (input->cap == CAP_TAB)
        focus_move(&app->focus,
                   (Focus)((focus + (input->shift ? FOCUS_COUNT - 1 : 1)) % FOCUS_COUNT));
    else if (input->cap == CAP_ESCAPE)
        escape(app);
    else if (focus == FOCUS_EDITOR)
        edit(app, &app->document.editor, input);
    else
        (focus == FOCUS_LIST      ? in_list
         : focus == FOCUS_SLIDERS ? in_sliders
                                  : in_picture)(app, input);
}
