/* Which part of the window takes the keys. */
#ifndef VIEW_STATE_FOCUS_H
#define VIEW_STATE_FOCUS_H

#include "input.h"

typedef struct {
    Focus on, section; /* what takes the keys, and the part of the panel that last did */
    bool hides_panel;
} FocusState;

FocusState focus_new(void);

/* A part of the panel brings the panel back. */
void focus_move(FocusState *focus, Focus to);
void focus_toggle_panel(FocusState *focus);

#endif
