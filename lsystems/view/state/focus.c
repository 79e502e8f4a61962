#include "focus.h"

FocusState focus_new(void) {
    return (FocusState){FOCUS_PICTURE, FOCUS_EDITOR, false};
}

void focus_move(FocusState *focus, Focus to) {
    focus->on = to;
    if (to != FOCUS_PICTURE)
        *focus = (FocusState){to, to, false};
}

void focus_toggle_panel(FocusState *focus) {
    focus->on = FOCUS_PICTURE;
    focus->hides_panel = !focus->hides_panel;
}
