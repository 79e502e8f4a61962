/* Where everything is, in pixels. It follows from the window's size and from what is shown. */
#ifndef STATE_LAYOUT_H
#define STATE_LAYOUT_H

#include "dialog.h"
#include "input.h"
#include "lsystems/draw/shapes.h"

/* In points. Every control can be reached in a window of this size. */
enum { LEAST_WIDTH = 640, LEAST_HEIGHT = 400 };

typedef struct {
    int width, height;
    double scale;   /* pixels for a point */
    int cell, line; /* the width of an editor's character, and the height of its lines */
} Metrics;

typedef enum { NO_CARDS, CARDS_BESIDE_PICTURE, CARDS_AROUND_PICTURE } CardsPlace;

typedef struct {
    bool panel, tools, debugger, verdict, timeline;
    Focus section; /* of the panel, for when there is no room for all */
    bool thumbnails;
    size_t sliders;
    size_t problem_length; /* of a message about a place in the text */
    size_t advice_length;  /* of one about the code */
    const char *details;   /* the compiler's lines that go with that */
    CardsPlace cards;
    bool words, figures; /* around the picture */
    DialogKind dialog;
} Contents;

typedef struct {
    UserAction action;
    const char *label;
} Tool;

enum { TOOL_COUNT = 12, TAB_COUNT = FOCUS_COUNT - FOCUS_LIST };

extern const Tool TOOLS[TOOL_COUNT];

/* A box that is not shown is empty. */
typedef struct {
    Metrics metrics;
    int row, tile; /* the heights of a slider or a file, and of an example */
    size_t tile_columns;
    Box panel, tabs[TAB_COUNT], search, list, editor, problem, sliders;
    Box toolbar, title, tools[TOOL_COUNT], status;
    Box stage; /* all between those two */
    Box advice, words, figures, picture, debugger, timeline;
    Box dialog, dialog_list, name_field, size_field, sizes[SIZE_CHOICES], answers[MOST_ANSWERS];
} Layout;

Layout layout_for(Metrics metrics, Contents contents);

int points(const Layout *layout, double length);
size_t rows_in(Box box, int row_height);
Box cut_right(Box *box, int width);

Box editor_area(const Layout *layout);
size_t editor_rows(const Layout *layout);
size_t editor_columns(const Layout *layout);
Box slider_track(const Layout *layout, size_t visible_index);
Box step_track(const Layout *layout);
Box timeline_button(const Layout *layout);
Box timeline_track(const Layout *layout);
Box tile_box(const Layout *layout, size_t visible_index);

/* How many bytes of a compiler's message go on its next row, with the line's end. */
size_t detail_row_length(const Layout *layout, const char *details, int width);

/* How many rows the help takes: half as many if its columns fit side by side. */
size_t help_rows(const Layout *layout);
int help_row_height(const Layout *layout);

#endif
