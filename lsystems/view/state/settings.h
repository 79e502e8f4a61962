/* Changes one value in a system's text. */
#ifndef STATE_SETTINGS_H
#define STATE_SETTINGS_H

#include "editor.h"
#include "lsystems/read/keys.h"

/* Replaces the value of a key, or of a define if `name` is not NULL. If the text has no such key,
 * it gets a line for it above the axiom. The cursor stays with its text. */
void write_setting(Editor *editor, Key key, const char *name, const char *value, int gesture);

#endif
