#include "events.h"

#include "filing.h"
#include "keyboard.h"
#include "mouse.h"

static void paste(App *app, const char *text) {
    if (app->dialog.kind == DIALOG_NONE && app->focus.on != FOCUS_LIST)
        focus_move(&app->focus, FOCUS_EDITOR);
    app_refresh(app);
    if (app->dialog.kind == DIALOG_NONE || dialog_text(app->dialog.kind)->has_field)
        keyboard_input(app, &(Input){INPUT_TEXT, .text = text});
}

void app_input(App *app, const Input *input) {
    switch (input->kind) {
    case INPUT_KEY:
    case INPUT_TEXT: keyboard_input(app, input); break;
    case INPUT_PASTE: paste(app, input->text); break;
    case INPUT_DROP: filing_leave(app, LEAVE_FOR_FILE, input->text); break;
    case INPUT_CLOSE: filing_leave(app, LEAVE_FOR_GOOD, ""); break;
    default: mouse_input(app, input); break;
    }
    /* A move of the camera is painted when its picture comes, and a bare move changes nothing. */
    app->repaint |= input->kind != INPUT_MOVE || app->pointer.drag >= DRAG_SELECT;
    app_refresh(app);
}
