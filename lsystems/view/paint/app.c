#include "app.h"

#include "bars.h"
#include "cards.h"
#include "debugger.h"
#include "dialog.h"
#include "panel.h"
#include "picture.h"
#include "timeline.h"

/* Returns the y below it. */
static int paint_banner(const Painter *painter, int y, Pixel fill, Pixel colour, const char *text) {
    Box stage = painter->layout->stage;
    int pad = px(painter, 14), width = text_width(painter, FONT_TEXT, text) + 2 * pad,
        most = stage.width - px(painter, stage.width > px(painter, 600) ? 170 : 24);
    width = width < most ? width : most;
    Box box = {stage.x + (stage.width - width) / 2, y, width, 0};
    box.height =
        paint_paragraph(painter, box_inset(box, pad, 0), FONT_TEXT, 0, text) + pad + px(painter, 2);
    paint_box(painter->brush, box, px(painter, 8), fill);
    paint_paragraph(painter, box_inset(box, pad, pad / 2 + px(painter, 1)), FONT_TEXT, colour,
                    text);
    return y + box.height + px(painter, 8);
}

/* The one next step for the student's code, with what the compiler has said. */
static void paint_advice(const Painter *painter, const Message *message) {
    Box box = painter->layout->advice;
    bool is_fault = message->topic == ABOUT_FAULT;
    if (!box.height)
        return;
    paint_box(painter->brush, box, px(painter, 8), is_fault ? ALERT_WASH : ACCENT_WASH);
    paint_box(painter->brush,
              (Box){box.x + px(painter, 8), box.y + px(painter, 8), px(painter, 3),
                    box.height - px(painter, 16)},
              px(painter, 1), is_fault ? ALERT : ACCENT);
    box = box_inset(box, px(painter, 16), px(painter, 6));
    cut_left(&box, px(painter, 4));
    int height = paint_paragraph(painter, box, FONT_TEXT, 0, message->text),
        line = painter->layout->metrics.line;
    cut_top(&box, *message->details ? px(painter, 3) : (box.height - height) / 2 + px(painter, 1));
    paint_paragraph(painter, box, FONT_TEXT, INK, message->text);
    cut_top(&box, height + px(painter, 5));
    for (const char *at = message->details; *at && box.height >= line;) {
        Box row = cut_top(&box, line);
        size_t length = detail_row_length(painter->layout, at, row.width);
        font_draw(painter->fonts, FONT_CODE, brush_within(painter->brush, row), row.x, row.y, at,
                  length, *at == ' ' ? FAINT : INK);
        at += length;
    }
}

static int paint_messages(const Painter *painter, const App *app, bool busy) {
    const Layout *layout = painter->layout;
    const Message *message = &app->display.message;
    bool is_empty = !app->display.picture.pixels && app_cards_place(app) == NO_CARDS;
    int y = layout->picture.y + (is_empty ? layout->picture.height * 2 / 5 : px(painter, 8));
    if (app->display.picture.pixels && *app->display.shown.borrowed) /* that note is at the top */
        y += px(painter, 26);
    if (*message->text && !layout->problem.height && !layout->advice.height)
        y = paint_banner(painter, y, message->failed ? ALERT_WASH : CAUTION_WASH, INK,
                         message->text);
    return busy ? paint_banner(painter, y, ACCENT_WASH, INK, "Working…") : y;
}

void paint_app(const Painter *painter, const App *app, bool busy) {
    paint_picture_area(painter, app);
    paint_cards(painter, &app->display.cards, app_cards_place(app));
    paint_advice(painter, &app->display.message);
    paint_debugger(painter, app);
    paint_timeline(painter, app);
    paint_toolbar(painter, app);
    paint_status(painter, app);
    paint_panel(painter, app);
    int y = paint_messages(painter, app, busy);
    paint_dialog(painter, &app->dialog);
    if (app->notice.text.length)
        paint_banner(painter, app->dialog.kind == DIALOG_NONE ? y : px(painter, 12), INK, WHITE,
                     app->notice.text.bytes);
}
