/* What a person does, and what that can mean. */
#ifndef STATE_INPUT_H
#define STATE_INPUT_H

#include <stdbool.h>

typedef enum { FOCUS_PICTURE, FOCUS_LIST, FOCUS_EDITOR, FOCUS_SLIDERS, FOCUS_COUNT } Focus;

typedef enum {
    ACTION_NONE,
    ACTION_SOLID,
    ACTION_GROW,
    ACTION_SPIN,
    ACTION_STEP,
    ACTION_COMPARE,
    ACTION_CARDS,
    ACTION_LIVE,
    ACTION_RESET_VIEW,
    ACTION_OPEN,
    ACTION_SAVE,
    ACTION_EXPORT,
    ACTION_HELP,
    ACTION_SAVE_AS,
    ACTION_NEW,
    ACTION_SNAPSHOT,
    ACTION_RENDER,
    ACTION_PANEL,
    ACTION_SEARCH,
    ACTION_EDIT,
    ACTION_NEXT,
    ACTION_PREVIOUS,
    ACTION_MORE,
    ACTION_FEWER,
    ACTION_QUIT
} UserAction;

typedef enum {
    CAP_NONE,
    CAP_LEFT,
    CAP_RIGHT,
    CAP_UP,
    CAP_DOWN,
    CAP_HOME,
    CAP_END,
    CAP_PAGE_UP,
    CAP_PAGE_DOWN,
    CAP_BACKSPACE,
    CAP_DELETE,
    CAP_ENTER,
    CAP_TAB,
    CAP_ESCAPE,
    CAP_HELP,
    CAP_LETTER /* with Ctrl; others come as text */
} KeyCap;

typedef enum {
    INPUT_KEY,
    INPUT_TEXT,
    INPUT_PASTE,
    INPUT_DROP,
    INPUT_CLOSE,
    INPUT_PRESS,
    INPUT_RELEASE,
    INPUT_MOVE,
    INPUT_WHEEL
} InputKind;

typedef struct {
    InputKind kind;
    KeyCap cap;
    char letter;
    bool shift, control, other_button;
    int x, y, clicks;
    double amount;    /* of the wheel, away from the user */
    const char *text; /* typed, pasted, or the path that was dropped */
} Input;

#endif
