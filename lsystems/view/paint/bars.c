#include "bars.h"

#include "lsystems/answers/exercises.h"
#include "lsystems/view/state/actions.h"

void paint_toolbar(const Painter *painter, const App *app) {
    const Layout *layout = painter->layout;
    const Values *values = &app->sliders.values;
    paint_box(painter->brush, layout->toolbar, 0, STAGE);
    for (size_t i = 0; i < TOOL_COUNT; i++)
        paint_button(painter, layout->tools[i], TOOLS[i].label,
                     action_is_on(app, TOOLS[i].action)      ? BUTTON_ON
                     : action_obstacle(app, TOOLS[i].action) ? BUTTON_IDLE
                                                             : BUTTON_OFF);
    Box title = layout->title;
    if (title.width < px(painter, 60)) /* the window's own title has the name too */
        return;
    cut_left(&title,
             paint_label(painter, title, FONT_TITLE, ALIGN_LEFT, INK,
                         values->known && values->title[0] ? values->title : app->document.name) +
                 px(painter, 10));
    const char *remark =
        document_is_modified(&app->document) ? "not saved"
        : runs_students_code() && app->display.picture.pixels && !*app->display.shown.borrowed
            ? "drawn by your code"
            : "";
    if (text_width(painter, FONT_SMALL, remark) <= title.width)
        paint_label(painter, title, FONT_SMALL, ALIGN_LEFT, FAINT, remark);
}

static void add_time(Text *text, const char *name, double seconds) {
    text_printf(text, seconds < 0.00995 ? "%s %.1f" : "%s %.0f", name, 1000 * seconds);
}

static void add_count(Text *text, double count, const char *what) {
    if (count < 1e9)
        text_printf(text, "%s%s", count_text(count).text, what);
    else
        text_printf(text, "%.2g%s", count, what);
}

static void add_figures(Text *text, const App *app) {
    const Reply *shown = &app->display.shown;
    if (shown->added_by_zoom || modes_comparing(&app->modes))
        text_printf(text, "generation %u%s  ·  ", shown->generation,
                    shown->added_by_zoom ? " for this zoom" : "");
    add_count(text, (double)shown->figures.symbols, " symbols  ·  ");
    add_count(text, (double)shown->figures.lines, " lines  ·  ");
    text_printf(text, "stack depth %ld%s", shown->figures.stack_depth,
                shown->view.zoom > 9 ? "  ·  zoom " : "");
    if (shown->view.zoom > 9)
        add_count(text, shown->view.zoom, "×");
}

static void paint_times(const Painter *painter, Box bar, const Reply *shown) {
    Text text = {0};
    add_time(&text, "derive", shown->derive_seconds);
    add_time(&text, "  ·  interpret", shown->interpret_seconds);
    add_time(&text, "  ·  draw", shown->draw_seconds);
    text_add(&text, " ms");
    if (text_width(painter, FONT_SMALL, text.bytes) > bar.width) {
        text_clear(&text);
        add_time(&text, "", shown->derive_seconds + shown->interpret_seconds + shown->draw_seconds);
        text_add(&text, " ms");
    }
    if (text_width(painter, FONT_SMALL, text.bytes) <= bar.width)
        paint_label(painter, bar, FONT_SMALL, ALIGN_RIGHT, FAINT, text.bytes);
    text_free(&text);
}

static void paint_progress(const Painter *painter, Box bar, const Cards *cards) {
    size_t drawn =
        (size_t)(cards->words.step.state == CARD_DRAWN) + (cards->words.steps.state == CARD_DRAWN);
    for (size_t i = 0; i + 1 < FIGURE_COUNT; i++)
        drawn += cards->figures[i].card.state == CARD_DRAWN;
    char *text = format("%zu of %d functions at work", drawn, FIGURE_COUNT + 1);
    paint_label(painter, bar, FONT_SMALL, ALIGN_LEFT, FAINT, text);
    free(text);
}

void paint_status(const Painter *painter, const App *app) {
    Box bar = painter->layout->status;
    paint_box(painter->brush, bar, 0, painter->layout->debugger.height ? PANEL : STAGE);
    paint_box(painter->brush, (Box){bar.x, bar.y, bar.width, 1}, 0, RULE);
    bar = box_inset(bar, px(painter, 16), 0);
    if (!app->display.picture.pixels) {
        if (app->display.cards.unfinished)
            paint_progress(painter, bar, &app->display.cards);
        return;
    }
    Text text = {0};
    add_figures(&text, app);
    cut_left(&bar,
             paint_label(painter, bar, FONT_SMALL, ALIGN_LEFT, INK, text.bytes) + px(painter, 16));
    if (!app->is_screenshot) /* a file is the same from run to run */
        paint_times(painter, bar, &app->display.shown);
    text_free(&text);
}
