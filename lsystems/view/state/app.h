/* All of the viewer's state, in parts that each look after their own fields. Nothing here knows
 * SDL: the window feeds it input and replies, sends the requests that it asks for, and has it
 * painted. Input goes through events.h. */
#ifndef STATE_APP_H
#define STATE_APP_H

#include "display.h"
#include "filing_state.h"
#include "focus.h"
#include "gallery.h"
#include "layout.h"
#include "modes.h"
#include "pointer.h"
#include "sliders.h"
#include "viewpoint.h"

typedef struct {
    Document document;
    Gallery gallery;
    Sliders sliders;
    Dialog dialog;
    Notice notice;
    Modes modes;
    Viewpoint viewpoint;
    Display display;
    Pointer pointer;
    Filing filing;
    FocusState focus;
    Layout layout;
    char *clipboard;    /* to be handed over by the window */
    bool is_screenshot; /* for a file: no panel, tools or hints */
    bool repaint;
    double now;
} App;

void app_init(App *app, const Source *source, Overrides overrides, StyleChoice style);
void app_free(App *app);

void app_resize(App *app, Metrics metrics);

/* Brings the parts in line with each other. Call it after changing any. */
void app_refresh(App *app);

void app_tick(App *app, double now);
double app_seconds_to_next_tick(const App *app);

/* The student's code has been built again. */
void app_follow_code(App *app);

/* As asked for, even if the solid could not be made. */
bool app_wants_solid(const App *app);
CardsPlace app_cards_place(const App *app);

/* What to ask an idle worker for. NULL if nothing. */
const Subject *app_next_request(App *app, Request *request);

/* The picture of a reply is in app->display.picture already. */
void app_receive(App *app, const Reply *reply);

/* A request for the picture as it is seen now. */
Request app_request(const App *app, RequestKind ask);

#endif
