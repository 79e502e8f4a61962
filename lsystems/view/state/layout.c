#include "layout.h"

#include "help.h"

#include <string.h>

/* In points. */
enum {
    GAP = 12,
    ROW = 24,
    TILE = 50,
    FIELD = 30,
    BUTTON = 28,
    STATUS = 30,
    TEXT_LINE = 18,
    SLIDER_LABEL = 108,
    SLIDER_VALUE = 50,
    CARD_COLUMN = 176
};

/* Text is measured only when it is painted. This is enough for a letter, wrapping included. */
static const double LETTER = 7.2;

const Tool TOOLS[TOOL_COUNT] = {
    {ACTION_SOLID, "Solid"}, {ACTION_GROW, "Grow"},       {ACTION_SPIN, "Spin"},
    {ACTION_STEP, "Step"},   {ACTION_COMPARE, "Compare"}, {ACTION_CARDS, "Cards"},
    {ACTION_LIVE, "Live"},   {ACTION_RESET_VIEW, "Fit"},  {ACTION_OPEN, "Open"},
    {ACTION_SAVE, "Save"},   {ACTION_EXPORT, "Export"},   {ACTION_HELP, "Keys"}};

int points(const Layout *layout, double length) {
    return (int)lround(length * layout->metrics.scale);
}

size_t rows_in(Box box, int row_height) {
    return (size_t)(box.height / row_height);
}

static int lesser(int a, int b) {
    return a < b ? a : b;
}

Box cut_right(Box *box, int width) {
    Box right = *box;
    *box = cut_left(&right, box->width - width);
    return right;
}

Box editor_area(const Layout *layout) {
    return box_inset(layout->editor, points(layout, 10), points(layout, 8));
}

size_t editor_rows(const Layout *layout) {
    return rows_in(editor_area(layout), layout->metrics.line);
}

size_t editor_columns(const Layout *layout) {
    int columns = (layout->panel.width - points(layout, 2 * GAP + 20)) / layout->metrics.cell;
    return columns > 8 ? (size_t)columns : 8;
}

Box slider_track(const Layout *layout, size_t visible_index) {
    Box box = layout->sliders;
    return (Box){box.x + points(layout, SLIDER_LABEL + 12),
                 box.y + (int)visible_index * layout->row,
                 box.width - points(layout, SLIDER_LABEL + SLIDER_VALUE + 24), layout->row};
}

Box step_track(const Layout *layout) {
    Box box = box_inset(layout->debugger, points(layout, 20), 0);
    return (Box){box.x, box.y + points(layout, 4), box.width,
                 lesser(box.height, points(layout, 20))};
}

Box timeline_button(const Layout *layout) {
    Box box = box_inset(layout->timeline, points(layout, 16), points(layout, 18));
    return cut_left(&box, points(layout, 60));
}

Box timeline_track(const Layout *layout) {
    Box box = layout->timeline;
    cut_left(&box, points(layout, 76));
    return box_inset(box, points(layout, 22), points(layout, 22));
}

Box tile_box(const Layout *layout, size_t visible_index) {
    int width = (layout->list.width - points(layout, 8)) / (int)layout->tile_columns;
    return (Box){layout->list.x + width * (int)(visible_index % layout->tile_columns),
                 layout->list.y + layout->tile * (int)(visible_index / layout->tile_columns), width,
                 layout->tile};
}

size_t help_rows(const Layout *layout) {
    return layout->dialog.width >= points(layout, 760) ? HELP_COLUMN : HELP_ROWS;
}

int help_row_height(const Layout *layout) {
    return points(layout, 22);
}

size_t detail_row_length(const Layout *layout, const char *details, int width) {
    size_t length = strcspn(details, "\n"),
           columns = width > 8 * layout->metrics.cell ? (size_t)(width / layout->metrics.cell) : 8;
    if (length <= columns || *details == ' ') /* quoted code stays above its caret */
        return length + (details[length] != '\0');
    for (length = columns; length > 0 && details[length - 1] != ' ';)
        length--;
    return length ? length : strcspn(details, " \n");
}

static int text_height(const Layout *layout, size_t length, int width) {
    return points(
        layout, TEXT_LINE * ceil((double)length * LETTER * layout->metrics.scale / fmax(1, width)));
}

static void arrange_gallery(Layout *layout, Box *panel, int rows) {
    layout->search = cut_top(panel, points(layout, FIELD));
    cut_top(panel, points(layout, GAP / 2.0));
    layout->list = cut_top(panel, layout->tile * lesser(rows, panel->height / layout->tile));
    cut_top(panel, points(layout, GAP));
}

static void arrange_sliders(Layout *layout, Box *panel, size_t count, int most_rows) {
    layout->sliders = cut_bottom(panel, layout->row * lesser((int)count, most_rows));
    cut_bottom(panel, count ? points(layout, GAP) : 0);
}

/* A message that would leave the text less than four lines goes over the picture instead. */
static void arrange_editor(Layout *layout, Box panel, size_t problem_length) {
    int height = text_height(layout, problem_length + strlen("Warning in line 10: "),
                             panel.width - points(layout, 20)) +
                 points(layout, 10);
    if (problem_length && panel.height - height > 4 * layout->metrics.line + points(layout, 24)) {
        layout->problem = cut_bottom(&panel, height);
        cut_bottom(&panel, points(layout, GAP / 2.0));
    }
    layout->editor = panel;
}

/* In a low window the sections take turns. The text and the sliders stay together for longest. */
static void arrange_tabs(Layout *layout, Box panel, Contents contents) {
    bool together = panel.height >= points(layout, 500);
    Box tabs = cut_top(&panel, points(layout, BUTTON));
    cut_top(&panel, points(layout, 8));
    for (int i = 0, left = together ? 2 : TAB_COUNT; left > 0; i++, left--)
        layout->tabs[i] = box_inset(cut_left(&tabs, tabs.width / left), points(layout, 1), 0);
    if (contents.section == FOCUS_LIST) {
        arrange_gallery(layout, &panel, panel.height);
    } else if (contents.section == FOCUS_SLIDERS && !together) {
        layout->sliders = cut_top(&panel, panel.height / layout->row * layout->row);
    } else {
        arrange_sliders(layout, &panel, together ? contents.sliders : 0, 7);
        arrange_editor(layout, panel, contents.problem_length);
    }
}

static void arrange_panel(Layout *layout, Contents contents) {
    Box panel = box_inset(layout->panel, points(layout, GAP), points(layout, GAP));
    layout->tile = contents.thumbnails ? points(layout, TILE) : layout->row;
    layout->tile_columns = panel.width >= points(layout, 340) ? 2 : 1;
    if (layout->panel.width > 0 && layout->panel.height < points(layout, 660)) {
        arrange_tabs(layout, panel, contents);
    } else if (layout->panel.width > 0) {
        arrange_gallery(layout, &panel, panel.height * 27 / 100 / layout->tile);
        arrange_sliders(layout, &panel, contents.sliders,
                        layout->panel.height * 23 / 100 / layout->row);
        arrange_editor(layout, panel, contents.problem_length);
    }
}

/* Sets the tools from `first` up to `end` against the right of `row`, and returns what is left. */
static Box arrange_tools(Layout *layout, Box row, size_t first, size_t end) {
    for (size_t i = end; i-- > first;) {
        UserAction action = TOOLS[i].action;
        layout->tools[i] = cut_right(&row, points(layout, 16 + 7 * (double)strlen(TOOLS[i].label)));
        cut_right(&row, points(layout, action == ACTION_LIVE || action == ACTION_OPEN ? 12 : 3));
    }
    return row;
}

static void arrange_toolbar(Layout *layout, Box *rest, bool tools) {
    bool two_rows = tools && rest->width < points(layout, 840);
    layout->toolbar = cut_top(rest, points(layout, two_rows ? 2 * BUTTON + 20 : BUTTON + 22));
    Box bar = box_inset(layout->toolbar, points(layout, GAP), points(layout, two_rows ? 8 : 11));
    size_t half = two_rows ? TOOL_COUNT / 2 : 0;
    arrange_tools(layout, cut_bottom(&bar, two_rows ? points(layout, BUTTON) : 0), 0, half);
    layout->title =
        arrange_tools(layout, cut_top(&bar, points(layout, BUTTON)), half, tools ? TOOL_COUNT : 0);
    cut_left(&layout->title, points(layout, 4));
}

static void arrange_cards(Layout *layout, Box rest, Contents contents) {
    int gap = points(layout, GAP);
    if (contents.cards == CARDS_BESIDE_PICTURE && rest.width >= points(layout, 480)) {
        layout->figures = box_inset(cut_right(&rest, points(layout, CARD_COLUMN)), 0, gap / 3);
        layout->figures.width -= gap;
    } else if (contents.cards == CARDS_AROUND_PICTURE) {
        rest = box_inset(rest, gap, 0);
        cut_bottom(&rest, gap);
        bool low = rest.height < points(layout, 380);
        if (contents.figures) {
            layout->figures =
                cut_bottom(&rest, lesser(rest.height * (low ? 44 : 48) / 100, rest.width * 2 / 5));
            cut_bottom(&rest, gap * 2 / 3);
        }
        if (contents.words)
            layout->words = cut_left(&rest, rest.width * 66 / 100);
    }
    layout->picture = rest;
}

static int detail_rows(const Layout *layout, const char *details, int width) {
    int rows = 0;
    for (; *details; rows++)
        details += detail_row_length(layout, details, width);
    return rows;
}

static void arrange_stage(Layout *layout, Contents contents) {
    Box rest = layout->stage;
    int gap = points(layout, GAP);
    if (contents.advice_length) {
        int height =
            text_height(layout, contents.advice_length, rest.width - 5 * gap) + points(layout, 18) +
            detail_rows(layout, contents.details, rest.width - 5 * gap) * layout->metrics.line +
            (*contents.details ? gap / 2 : 0);
        layout->advice = box_inset(cut_top(&rest, lesser(height, rest.height / 2)), gap, 0);
        cut_top(&rest, gap * 2 / 3);
    }
    bool roomy = rest.height >= points(layout, 440);
    if (contents.debugger)
        layout->debugger =
            cut_bottom(&rest, points(layout, (roomy ? 178 : 90) + (contents.verdict ? 48 : 0)));
    if (contents.timeline)
        layout->timeline = cut_bottom(&rest, points(layout, 66));
    arrange_cards(layout, rest, contents);
}

static void arrange_fields(Layout *layout, Box inside, DialogKind kind) {
    int gap = points(layout, 8);
    if (kind == DIALOG_EXPORT) {
        Box row = cut_bottom(&inside, points(layout, FIELD));
        cut_bottom(&inside, gap);
        cut_left(&row, points(layout, 52));
        cut_left(&inside, points(layout, 52));
        for (size_t i = SIZE_CHOICES; i-- > 0; cut_right(&row, gap / 2))
            layout->sizes[i] = cut_right(&row, points(layout, 90));
        cut_right(&row, gap);
        layout->size_field = row;
    }
    if (dialog_text(kind)->has_field)
        layout->name_field = cut_bottom(&inside, points(layout, FIELD));
    cut_top(&inside, points(layout, kind == DIALOG_HELP ? 30 : 58));
    cut_bottom(&inside, kind == DIALOG_OPEN ? gap : 0);
    if (kind == DIALOG_OPEN || kind == DIALOG_HELP)
        layout->dialog_list = inside;
}

static void arrange_dialog(Layout *layout, DialogKind kind) {
    Box window = {0, 0, layout->metrics.width, layout->metrics.height};
    int width = lesser(points(layout, kind == DIALOG_HELP ? 880 : 560),
                       window.width - points(layout, 16)),
        height = lesser(points(layout, kind == DIALOG_HELP            ? 560
                                       : kind == DIALOG_OPEN          ? 424
                                       : kind == DIALOG_EXPORT        ? 218
                                       : dialog_text(kind)->has_field ? 180
                                                                      : 150),
                        window.height - points(layout, 16));
    layout->dialog = (Box){(window.width - width) / 2, (window.height - height) / 2, width, height};
    Box inside = box_inset(layout->dialog, points(layout, 24), points(layout, 20)),
        buttons = cut_bottom(&inside, points(layout, FIELD));
    cut_bottom(&inside, points(layout, 16));
    for (size_t i = dialog_answer_count(kind); i-- > 0; cut_right(&buttons, points(layout, 8)))
        layout->answers[i] = cut_right(&buttons, points(layout, 104));
    arrange_fields(layout, inside, kind);
}

Layout layout_for(Metrics metrics, Contents contents) {
    Layout layout = {metrics, .row = (int)lround(ROW * metrics.scale)};
    Box rest = {0, 0, metrics.width, metrics.height};
    double width = metrics.width / metrics.scale;
    layout.panel = cut_left(&rest, points(&layout, !contents.panel ? 0
                                                   : width < 760   ? 272
                                                   : width < 1060  ? 300
                                                                   : 392));
    arrange_panel(&layout, contents);
    arrange_toolbar(&layout, &rest, contents.tools);
    layout.status = cut_bottom(&rest, points(&layout, STATUS));
    layout.stage = rest;
    arrange_stage(&layout, contents);
    if (contents.dialog != DIALOG_NONE)
        arrange_dialog(&layout, contents.dialog);
    return layout;
}
