/* The sliders. They hold no state of the system: each change is an edit of its text. */
#ifndef VIEW_CONTROLS_H
#define VIEW_CONTROLS_H

#include "editor.h"
#include "protocol.h"

enum { MOST_CONTROLS = 16 + MOST_DEFINES_SHOWN };

typedef struct {
    char label[32];
    Key key;
    size_t index; /* which of the key's numbers, or which define */
    double value, least, most, notch;
} Control;

/* Returns how many there are. */
size_t controls_list(const Values *values, Control controls[MOST_CONTROLS]);

/* Rounds `value` to the control's notch, and writes it into the text and into `values`. */
void control_set(const Control *control, double value, Values *values, Editor *editor, int gesture);

/* Replaces the value of a key, or of a define if `name` is not NULL. If the text has no such key,
 * it gets a line for it above the axiom. The cursor stays with its text. */
void write_setting(Editor *editor, Key key, const char *name, const char *value, int gesture);

#endif
