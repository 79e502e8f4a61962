#include "paint.h"

int px(const Painter *painter, double length) {
    return points(&painter->app->layout, length);
}

int paint_label(const Painter *painter, Box box, Font font, Alignment alignment, Pixel colour,
                const char *text) {
    int width = font_width(painter->fonts, font, text, strlen(text));
    int x = box.x + (width > box.width ? 0 : (box.width - width) * (int)alignment / 2);
    font_draw(painter->fonts, font, brush_within(painter->brush, box), x,
              box.y + (box.height - font_height(painter->fonts, font)) / 2, text, strlen(text),
              colour);
    return width;
}

int paint_paragraph(const Painter *painter, Box box, Font font, Pixel colour, const char *text) {
    int y = box.y;
    for (; *text; y += font_height(painter->fonts, font) + px(painter, 2)) {
        size_t length = strcspn(text, " ");
        while (text[length] &&
               font_width(painter->fonts, font, text,
                          length + 1 + strcspn(text + length + 1, " ")) <= box.width)
            length += 1 + strcspn(text + length + 1, " ");
        if (colour)
            font_draw(painter->fonts, font, brush_within(painter->brush, box), box.x, y, text,
                      length, colour);
        text += length + (text[length] == ' ');
    }
    return y - box.y;
}

void paint_card(const Painter *painter, Box box, Pixel fill, bool focused) {
    int border = px(painter, focused ? 2 : 1);
    paint_box(painter->brush, box, px(painter, 7), focused ? ACCENT : RULE);
    paint_box(painter->brush, box_inset(box, border, border), px(painter, 7) - border, fill);
}

void paint_button(const Painter *painter, Box box, const char *label, bool on) {
    if (on)
        paint_box(painter->brush, box, px(painter, 7), ACCENT);
    else
        paint_card(painter, box, CARD, false);
    paint_label(painter, box, FONT_SMALL, ALIGN_CENTRE, on ? CARD : INK, label);
}

void paint_slider(const Painter *painter, Box track, double share, bool active) {
    Spot start = {track.x, track.y + track.height / 2.0, 0},
         end = {track.x + track.width, start.y, 0};
    Spot knob = {track.x + fmax(0, fmin(1, share)) * track.width, start.y, 0};
    paint_line(painter->brush, start, end, px(painter, 4), RULE);
    paint_line(painter->brush, start, knob, px(painter, 4), active ? ACCENT : 0xff8aa9bd);
    paint_line(painter->brush, knob, knob, px(painter, 14), ACCENT);
    if (!active)
        paint_line(painter->brush, knob, knob, px(painter, 10), CARD);
}

void paint_field(const Painter *painter, Box box, const Editor *editor, const char *placeholder,
                 bool focused) {
    paint_card(painter, box, CARD, focused);
    Box inside = box_inset(box, px(painter, 10), px(painter, 6));
    Brush brush = brush_within(painter->brush, box_inset(inside, -1, 0));
    const char *text = text_string(&editor->text);
    int cursor = font_width(painter->fonts, FONT_TEXT, text, editor->cursor),
        anchor = font_width(painter->fonts, FONT_TEXT, text, editor->anchor);
    int x = inside.x - (cursor > inside.width ? cursor - inside.width : 0);
    paint_box(brush,
              (Box){x + (cursor < anchor ? cursor : anchor), inside.y, abs(cursor - anchor),
                    inside.height},
              0, ACCENT_WASH);
    const char *shown = *text ? text : placeholder;
    font_draw(painter->fonts, FONT_TEXT, brush, x,
              box.y + (box.height - font_height(painter->fonts, FONT_TEXT)) / 2, shown,
              strlen(shown), *text ? INK : FAINT);
    if (focused)
        paint_box(brush, (Box){x + cursor - 1, inside.y, px(painter, 2), inside.height}, 0, ACCENT);
}
