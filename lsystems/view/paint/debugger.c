#include "debugger.h"

#include <stdio.h>

static const char *const AXIS_NAMES[] = {"H", "L", "U"};

static Spot on_window(const Layout *layout, Spot spot) {
    return (Spot){fmax(-1e5, fmin(1e5, spot.x)) + layout->picture.x,
                  fmax(-1e5, fmin(1e5, spot.y)) + layout->picture.y, 0};
}

static void paint_turtle(Painter painter, const Stepping *stepping) {
    const Layout *layout = painter.layout;
    Brush brush = painter.brush = brush_within(painter.brush, layout->picture);
    for (size_t i = 0; i < stepping->state.depth && i < SHOWN_LEVELS; i++) {
        Spot saved = on_window(layout, stepping->saved[i]);
        paint_line(brush, saved, saved, px(&painter, 12), ACCENT);
        paint_line(brush, saved, saved, px(&painter, 7), WHITE);
    }
    Spot turtle = on_window(layout, stepping->turtle);
    for (int i = 2; i >= 0; i--) {
        Spot tip = on_window(layout, stepping->axes[i]);
        double length = hypot(tip.x - turtle.x, tip.y - turtle.y), size = px(&painter, 9);
        /* An axis that points at the viewer has no length on the screen; its name goes behind the
         * turtle. */
        Spot behind = on_window(layout, stepping->axes[i ? 0 : 1]);
        Point3 way =
            normalised(length > size ? (Point3){tip.x - turtle.x, tip.y - turtle.y, 0}
                                     : (Point3){turtle.x - behind.x, turtle.y - behind.y, 0});
        paint_line(brush, turtle, tip, length > size ? px(&painter, 2.5) : 2 * size,
                   AXIS_COLOURS[i]);
        if (length > size)
            paint_arrowhead(brush, turtle, tip, size, px(&painter, 2.5), AXIS_COLOURS[i]);
        double away = size * (length > size ? 1.4 : 2.4);
        paint_label(&painter,
                    (Box){(int)(tip.x + away * way.x - size), (int)(tip.y + away * way.y - size),
                          (int)(2 * size), (int)(2 * size)},
                    FONT_TITLE, ALIGN_CENTRE, AXIS_COLOURS[i], AXIS_NAMES[i]);
    }
    paint_line(brush, turtle, turtle, px(&painter, 10), INK);
}

static void paint_word(const Painter *painter, Box box, const Stepping *stepping) {
    Fonts *fonts = painter->fonts;
    paint_frame(painter, box, WHITE, false);
    Brush brush = brush_within(painter->brush, box_inset(box, px(painter, 8), 0));
    int width = font_width(fonts, FONT_CODE, stepping->current, strlen(stepping->current)),
        pad = px(painter, 4);
    int x = box.x + (box.width - width) / 2,
        y = box.y + (box.height - font_height(fonts, FONT_CODE)) / 2;
    paint_box(brush, (Box){x - pad, box.y + pad, width + 2 * pad, box.height - 2 * pad}, pad,
              ACCENT);
    font_draw(fonts, FONT_CODE, brush,
              x - 2 * pad -
                  font_width(fonts, FONT_CODE, stepping->before, strlen(stepping->before)),
              y, stepping->before, strlen(stepping->before), INK);
    font_draw(fonts, FONT_CODE, brush, x, y, stepping->current, strlen(stepping->current), WHITE);
    font_draw(fonts, FONT_CODE, brush, x + width + 2 * pad, y, stepping->after,
              strlen(stepping->after), FAINT);
}

static void paint_vector(const Painter *painter, Box row, const char *name, Pixel colour,
                         Point3 vector) {
    char numbers[96];
    snprintf(numbers, sizeof numbers, "%7.2f %7.2f %7.2f", round(vector.x * 100) / 100 + 0.0,
             round(vector.y * 100) / 100 + 0.0, round(vector.z * 100) / 100 + 0.0);
    paint_label(painter, cut_left(&row, px(painter, 34)), FONT_CODE, ALIGN_LEFT, colour, name);
    paint_label(painter, row, FONT_CODE, ALIGN_LEFT, INK, numbers);
}

static void paint_stack(const Painter *painter, Box box, const TurtleState *state) {
    enum { SHOWN = 3 };
    int line = painter->layout->metrics.line;
    char text[64];
    snprintf(text, sizeof text, state->depth ? "Stack: %zu saved, newest first" : "Stack: empty",
             state->depth);
    paint_label(painter, cut_top(&box, line), FONT_SMALL, ALIGN_LEFT, FAINT, text);
    for (size_t i = 0; i < state->depth && i < SHOWN; i++) {
        Box row = cut_top(&box, line);
        snprintf(text, sizeof text, "[%zu", state->depth - i);
        paint_vector(painter, cut_left(&row, px(painter, 246)), text, ACCENT,
                     state->saved[i].position);
        if (row.width > px(painter, 220))
            paint_vector(painter, row, "H", AXIS_COLOURS[0], state->saved[i].heading);
    }
}

void paint_debugger(const Painter *painter, const App *app) {
    const Stepping *stepping = &app->display.shown.stepping;
    const TurtleState *state = &stepping->state;
    Box box = app->layout.debugger;
    if (!box.height)
        return;
    paint_box(painter->brush, box, 0, PANEL);
    paint_box(painter->brush, (Box){box.x, box.y, box.width, 1}, 0, RULE);
    if (!app->display.good.options.stepping) {
        paint_label(painter, box, FONT_TEXT, ALIGN_CENTRE, FAINT,
                    app->display.message.failed
                        ? "There is no word to step through until the error is mended."
                        : "");
        return;
    }
    paint_turtle(*painter, stepping);
    paint_slider(painter, step_track(&app->layout),
                 stepping->symbols ? (double)state->done / (double)stepping->symbols : 0, true);
    box = box_inset(box, px(painter, 14), 0);
    cut_top(&box, px(painter, 27));
    paint_word(painter, cut_top(&box, px(painter, 32)), stepping);
    char text[320];
    snprintf(text, sizeof text, "Symbol %s of %s, line %s.  %s",
             count_text((double)state->done).text, count_text((double)stepping->symbols).text,
             count_text((double)state->lines_drawn).text,
             modes_comparing(&app->modes) ? "The expected lines are dashed."
                                          : "← → a symbol   , . a line   Space plays");
    paint_label(painter, cut_top(&box, px(painter, 32)), FONT_SMALL, ALIGN_LEFT, FAINT, text);
    if (app->display.good.options.comparing) {
        Box verdict = cut_top(&box, px(painter, 42));
        paint_box(painter->brush, verdict, px(painter, 6),
                  stepping->differs ? ALERT_WASH : ACCENT_WASH);
        verdict = box_inset(verdict, px(painter, 10), 0);
        cut_top(&verdict, (verdict.height -
                           paint_paragraph(painter, verdict, FONT_SMALL, 0, stepping->verdict)) /
                                  2 +
                              1);
        paint_paragraph(painter, verdict, FONT_SMALL, INK, stepping->verdict);
        cut_top(&box, px(painter, 6));
    }
    if (box.height < 4 * painter->layout->metrics.line)
        return;
    Box own = cut_left(&box, px(painter, 270));
    const Point3 vectors[] = {state->turtle.position, state->turtle.heading, state->turtle.left,
                              state->turtle.up};
    for (size_t i = 0; i < 4; i++)
        paint_vector(painter, cut_top(&own, painter->layout->metrics.line),
                     i ? AXIS_NAMES[i - 1] : "at", i ? AXIS_COLOURS[i - 1] : FAINT, vectors[i]);
    if (box.width >= px(painter, 200))
        paint_stack(painter, box, state);
}
