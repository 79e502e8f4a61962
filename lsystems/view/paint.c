/* The picture with its toolbar, legend, messages and figures. */
#include "paint.h"

#include "lsystems/draw/palette.h"
#include "lsystems/engine/exercises.h"

#include <stdio.h>

static void paint_toolbar(const Painter *painter) {
    static const char *const labels[TOOL_COUNT] = {"Solid", "Grow", "Step",   "Compare", "Live",
                                                   "Fit",   "Save", "Export", "Keys"};
    const App *app = painter->app;
    const bool on[TOOL_COUNT] = {app_wants_solid(app), app->growing, app->stepping, app->comparing,
                                 app->live};
    Box bar = app->layout.toolbar;
    paint_box(painter->brush, bar, 0, OPAQUE | PAPER);
    for (size_t i = 0; i < TOOL_COUNT; i++)
        paint_button(painter, app->layout.tools[i], labels[i], on[i]);
    bar.width = app->layout.tools[0].x - bar.x;
    bar = box_inset(bar, px(painter, 16), 0);
    if (bar.width < px(painter, 80)) /* the window's own title has the name too */
        return;
    const char *title =
        app->values.known && app->values.title[0] ? app->values.title : app->document.name;
    cut_left(&bar, paint_label(painter, bar, FONT_TITLE, ALIGN_LEFT, INK, title) + px(painter, 10));
    paint_label(painter, bar, FONT_SMALL, ALIGN_LEFT, FAINT,
                document_is_modified(&app->document) ? "not saved"
                : runs_students_code()               ? "drawn by your code"
                                                     : "");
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

static void paint_status(const Painter *painter) {
    const App *app = painter->app;
    const Reply *shown = &app->shown;
    Box bar = app->layout.status;
    paint_box(painter->brush, bar, 0, app->stepping ? PANEL : OPAQUE | PAPER);
    paint_box(painter->brush, (Box){bar.x, bar.y, bar.width, 1}, 0, RULE);
    bar = box_inset(bar, px(painter, 16), 0);
    if (!app->picture.pixels)
        return;
    Text text = {0};
    if (app->growing)
        text_printf(&text, "generation %u  ·  ", app->grown_to);
    add_count(&text, (double)shown->figures.symbols, " symbols  ·  ");
    add_count(&text, (double)shown->figures.lines, " lines  ·  ");
    text_printf(&text, "stack depth %ld%s", shown->figures.stack_depth,
                shown->view.zoom > 9 ? "  ·  zoom " : "");
    if (shown->view.zoom > 9)
        add_count(&text, shown->view.zoom, "×");
    cut_left(&bar,
             paint_label(painter, bar, FONT_SMALL, ALIGN_LEFT, INK, text.bytes) + px(painter, 16));
    text_clear(&text);
    add_time(&text, "derive", shown->derive_seconds);
    add_time(&text, "  ·  interpret", shown->interpret_seconds);
    add_time(&text, "  ·  draw", shown->draw_seconds);
    text_add(&text, " ms");
    if (font_width(painter->fonts, FONT_SMALL, text.bytes, text.length) > bar.width) {
        text_clear(&text);
        add_time(&text, "", shown->derive_seconds + shown->interpret_seconds + shown->draw_seconds);
        text_add(&text, " ms");
    }
    paint_label(painter, bar, FONT_SMALL, ALIGN_RIGHT, FAINT, text.bytes);
    text_free(&text);
}

static void paint_legend(const Painter *painter) {
    enum { MOST_SWATCHES = 9 };
    const App *app = painter->app;
    long deepest = app->shown.depths.last - app->shown.depths.first,
         count = deepest < MOST_SWATCHES ? deepest + 1 : MOST_SWATCHES;
    Box picture = app->layout.picture;
    if (!app->picture.pixels || count < 2)
        return;
    int height = px(painter, 18), width = px(painter, 62);
    Box box = {picture.x + picture.width - width - px(painter, 12), picture.y + px(painter, 4),
               width, (int)(count + 1) * height + px(painter, 14)};
    paint_box(painter->brush, box, px(painter, 7), 0xe0000000 | PAPER);
    box = box_inset(box, px(painter, 9), px(painter, 6));
    paint_label(painter, cut_top(&box, height + px(painter, 2)), FONT_SMALL, ALIGN_LEFT, FAINT,
                "depth");
    for (long i = count - 1; i >= 0; i--) {
        long depth = lround((double)i * (double)deepest / (double)(count - 1));
        char number[24];
        snprintf(number, sizeof number, "%ld", app->shown.depths.first + depth);
        Box row = cut_top(&box, height);
        paint_box(painter->brush, cut_left(&row, px(painter, 12)), 0,
                  OPAQUE | depth_colour((double)depth / (double)deepest, false));
        cut_left(&row, px(painter, 6));
        paint_label(painter, row, FONT_SMALL, ALIGN_LEFT, INK, number);
    }
}

/* Returns the y below it. */
static int paint_banner(const Painter *painter, int y, Pixel fill, Pixel colour, const char *text) {
    Box picture = painter->app->layout.picture;
    int pad = px(painter, 14),
        width = font_width(painter->fonts, FONT_TEXT, text, strlen(text)) + 2 * pad;
    width = width < picture.width - px(painter, 170) ? width : picture.width - px(painter, 170);
    Box box = {picture.x + (picture.width - width) / 2, y, width, 0};
    box.height =
        paint_paragraph(painter, box_inset(box, pad, 0), FONT_TEXT, 0, text) + pad + px(painter, 2);
    paint_box(painter->brush, box, px(painter, 8), fill);
    paint_paragraph(painter, box_inset(box, pad, pad / 2 + px(painter, 2)), FONT_TEXT, colour,
                    text);
    return y + box.height + px(painter, 8);
}

static int paint_messages(const Painter *painter) {
    const App *app = painter->app;
    Box picture = app->layout.picture;
    int y = picture.y + (app->picture.pixels ? px(painter, 8) : picture.height * 2 / 5);
    if (app->problem.message[0] && (app->problem.offset == NOWHERE || app->hides_panel))
        y = paint_banner(painter, y, app->problem.failed ? ALERT_WASH : CAUTION_WASH, INK,
                         app->problem.message);
    if (painter->busy)
        y = paint_banner(painter, y, ACCENT_WASH, INK, "Working…");
    return y;
}

static void paint_hint(const Painter *painter) {
    const App *app = painter->app;
    Box picture = box_inset(app->layout.picture, px(painter, 10), px(painter, 4)),
        box = cut_bottom(&picture, px(painter, 22));
    const char *hint = app->focus != FOCUS_PICTURE ? "Esc back to the picture    F1 all keys"
                       : app->stepping             ? "Esc stop stepping    F1 all keys"
                                       : "← → examples    ↑ ↓ generations    F1 all keys";
    box.width = font_width(painter->fonts, FONT_SMALL, hint, strlen(hint)) + px(painter, 12);
    paint_box(painter->brush, box, px(painter, 6), 0xd0000000 | PAPER);
    paint_label(painter, box, FONT_SMALL, ALIGN_CENTRE, FAINT, hint);
}

void paint_app(const Painter *painter) {
    const App *app = painter->app;
    if (app->picture.pixels)
        paint_picture(painter->brush, app->layout.picture, &app->picture);
    else
        paint_box(painter->brush, app->layout.picture, 0, OPAQUE | PAPER);
    paint_toolbar(painter);
    paint_legend(painter);
    paint_hint(painter);
    paint_debugger(painter);
    paint_status(painter);
    paint_panel(painter);
    int y = paint_messages(painter);
    paint_dialog(painter);
    if (app->notice.length)
        paint_banner(painter, app->dialog == DIALOG_NONE ? y : app->layout.picture.y, INK, CARD,
                     app->notice.bytes);
}
