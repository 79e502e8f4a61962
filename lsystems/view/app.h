/* The viewer's state and all that changes it. Nothing here knows SDL: window.c feeds it input and
 * replies, sends the requests that it asks for, and has it painted. */
#ifndef VIEW_APP_H
#define VIEW_APP_H

#include "controls.h"
#include "lsystems/draw/shapes.h"

typedef enum { FOCUS_PICTURE, FOCUS_LIST, FOCUS_EDITOR, FOCUS_CONTROLS, FOCUS_COUNT } Focus;

typedef enum {
    ACTION_NONE,
    ACTION_SOLID,
    ACTION_GROW,
    ACTION_STEP,
    ACTION_COMPARE,
    ACTION_LIVE,
    ACTION_RESET_VIEW,
    ACTION_SAVE,
    ACTION_EXPORT,
    ACTION_HELP,
    ACTION_SAVE_AS,
    ACTION_OPEN,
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
    ACTION_QUIT,
    ACTION_LOAD /* the file or example in app->pending_name */
} UserAction;

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_OPEN,
    DIALOG_SAVE_AS,
    DIALOG_EXPORT,
    DIALOG_UNSAVED,
    DIALOG_OVERWRITE,
    DIALOG_CHANGED
} Dialog;

enum { TOOL_COUNT = ACTION_HELP - ACTION_SOLID + 1, MOST_ANSWERS = 3 };

/* Where everything is, in pixels. */
typedef struct {
    int width, height;
    double scale;        /* pixels for a point */
    int cell, line, row; /* the width of an editor's character, and the heights of its lines and of
                            a list's rows */
    Box panel, search, list, editor, problem, controls;
    Box toolbar, tools[TOOL_COUNT], picture, debugger, status;
    Box dialog, field, answers[MOST_ANSWERS];
} Layout;

typedef struct {
    Editor editor;
    char *name;
    char *path;     /* NULL for an example or a new system */
    Text saved;     /* the text with nothing to lose */
    uint64_t stamp; /* of the file when it was last read or written */
    List entries;   /* of a Fractint file */
    size_t entry;
} Document;

typedef enum { DRAG_NONE, DRAG_PAN, DRAG_ORBIT, DRAG_SELECT, DRAG_SLIDER, DRAG_STEP } Drag;

typedef struct {
    Layout layout;
    Document document;
    Focus focus;
    bool hides_panel, live, quit, repaint;
    double now;

    Editor search;
    List examples, titles;
    size_t first_listed, chosen_control, first_control;

    /* What is to be shown, and what the worker has been asked for and has answered. */
    StyleChoice style;
    int fractint_order; /* -1 for the usual */
    bool stepping, comparing, playing, growing;
    unsigned grown_to;
    size_t step;
    Jump jump;
    View view;
    bool own_view;
    Subject wanted, good; /* the newest, and the last that grew; an id of 0 is none */
    unsigned asked_id, last_id, seen_revision;
    bool subject_stale, picture_stale, values_stale, asked_draft, asked_values;
    double moved_at, next_frame_at;
    Values values;
    Reply shown; /* that came with the picture */
    Canvas picture;
    bool picture_is_foreign; /* it shows the system that was open before */
    Reply problem;           /* its `message` is empty if there is none */

    Drag drag;
    Control dragged;
    int mouse_x, mouse_y, gesture;

    Dialog dialog, overwritten_by;
    Editor field;
    UserAction pending; /* what waits for the answer about unsaved text */
    char *pending_name;
    char *export_path; /* to be started by the window */
    char *clipboard;   /* to be handed over by the window */
    Text notice;
    double notice_until;
} App;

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
    INPUT_PRESS,
    INPUT_RELEASE,
    INPUT_MOVE,
    INPUT_WHEEL,
    INPUT_DROP,
    INPUT_CLOSE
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

/* app.c */
void app_init(App *app, const Source *source, Overrides overrides, StyleChoice style);
void app_free(App *app);
void app_tick(App *app, double now);
double app_seconds_to_next_tick(const App *app);
PRINTF_LIKE(2, 3) void app_notice(App *app, const char *pattern, ...);

/* Whether what the worker is growing is out of date. */
bool app_has_newer_subject(const App *app);

/* What to ask an idle worker for. NULL if nothing. */
const Subject *app_next_request(App *app, Request *request);

/* The picture of a reply is in app->picture already. */
void app_receive(App *app, const Reply *reply);

/* Takes app->export_path, and fills in the request. */
const Subject *app_export_request(App *app, Request *request);

/* layout.c. It needs only `width`, `height`, `scale`, `cell` and `line` to be set. */
void app_arrange(App *app);
int points(const Layout *layout, double length);
Box slider_track(const Layout *layout, size_t visible_index);
Box step_track(const Layout *layout);
Box editor_area(const Layout *layout);
size_t rows_in(Box box, int row_height);

/* actions.c */
void app_act(App *app, UserAction action);
bool app_wants_solid(const App *app);
void app_set_control(App *app, const Control *control, double value);

/* The list's rows that match the search, as indices into the examples or the entries. */
Indices app_listed(const App *app);
size_t app_listed_current(const App *app, const Indices *listed);
void app_choose(App *app, size_t index);

/* document.c */
void document_show(App *app, const Source *source);
void document_free(Document *document);
bool document_is_modified(const Document *document);
void document_load(App *app, const char *name);
bool document_save(App *app, const char *path);
void document_follow_file(App *app);
void document_reload(App *app);
bool is_bundled_example(const char *path);

/* dialogs.c */
typedef struct {
    const char *title, *hint;
    bool has_field;
    const char *answers[MOST_ANSWERS]; /* the first is Enter's and the last Escape's */
} DialogText;

const DialogText *dialog_text(Dialog dialog);
void dialog_open(App *app, Dialog dialog);
void dialog_answer(App *app, size_t answer);
size_t dialog_answer_count(Dialog dialog);

/* keyboard.c and mouse.c */
void app_input(App *app, const Input *input);
void app_mouse(App *app, const Input *input);
void app_zoom(App *app, double factor, int x, int y);
void app_move_view(App *app, Drag drag, double right, double down);

#endif
