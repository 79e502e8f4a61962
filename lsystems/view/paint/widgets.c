#include "widgets.h"

#include <stdlib.h>
#include <string.h>

int px(const Painter *painter, double length) {
    return points(painter->layout, length);
}

Metrics metrics_for(Fonts *fonts, int width, int height, double scale) {
    return (Metrics){width, height, scale, font_width(fonts, FONT_CODE, "M", 1),
                     font_height(fonts, FONT_CODE) + (int)lround(3 * scale)};
}

int text_width(const Painter *painter, Font font, const char *text) {
    return font_width(painter->fonts, font, text, strlen(text));
}

/* The length of the start of `text` that is no wider than that. */
static size_t fitting_length(const Painter *painter, Font font, const char *text, int width) {
    size_t length = 0;
    for (size_t next = 1; text[length]; length = next++) {
        while (((unsigned char)text[next] & 0xc0) == 0x80)
            next++;
        width -= font_width(painter->fonts, font, text + length, next - length);
        if (width < 0)
            break;
    }
    return length;
}

int paint_label(const Painter *painter, Box box, Font font, Alignment alignment, Pixel colour,
                const char *text) {
    static const char dots[] = "…";
    Brush brush = brush_within(painter->brush, box_inset(box, -1, 0));
    int width = text_width(painter, font, text),
        y = box.y + (box.height - font_height(painter->fonts, font)) / 2;
    if (width <= box.width) {
        font_draw(painter->fonts, font, brush, box.x + (box.width - width) * (int)alignment / 2, y,
                  text, strlen(text), colour);
        return width;
    }
    size_t length =
        fitting_length(painter, font, text, box.width - text_width(painter, font, dots));
    if (length > 0)
        font_draw(painter->fonts, font, brush,
                  font_draw(painter->fonts, font, brush, box.x, y, text, length, colour), y, dots,
                  strlen(dots), colour);
    return box.width;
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

void paint_frame(const Painter *painter, Box box, Pixel fill, bool focused) {
    int border = px(painter, focused ? 2 : 1);
    paint_box(painter->brush, box, px(painter, 7), focused ? ACCENT : RULE);
    paint_box(painter->brush, box_inset(box, border, border), px(painter, 7) - border, fill);
}

void paint_button(const Painter *painter, Box box, const char *label, ButtonState state) {
    if (state == BUTTON_ON)
        paint_box(painter->brush, box, px(painter, 7), ACCENT);
    else
        paint_frame(painter, box, state == BUTTON_IDLE ? STAGE : WHITE, false);
    paint_label(painter, box, FONT_SMALL, ALIGN_CENTRE,
                state == BUTTON_ON     ? WHITE
                : state == BUTTON_IDLE ? PENCIL
                                       : INK,
                label);
}

void paint_slider(const Painter *painter, Box track, double share, bool active) {
    Spot start = {track.x, track.y + track.height / 2.0, 0},
         end = {track.x + track.width, start.y, 0};
    Spot knob = {track.x + fmax(0, fmin(1, share)) * track.width, start.y, 0};
    paint_line(painter->brush, start, end, px(painter, 4), RULE);
    paint_line(painter->brush, start, knob, px(painter, 4), active ? ACCENT : 0xff8aa9bd);
    paint_line(painter->brush, knob, knob, px(painter, 14), ACCENT);
    if (!active)
        paint_line(painter->brush, knob, knob, px(painter, 10), WHITE);
}

void paint_field(const Painter *painter, Box box, const Editor *editor, const char *placeholder,
                 bool focused) {
    paint_frame(painter, box, WHITE, focused);
    Box inside = box_inset(box, px(painter, 10), px(painter, 6));
    Brush brush = brush_within(painter->brush, box_inset(inside, -1, 0));
    const char *text = text_string(&editor->text);
    int cursor = font_width(painter->fonts, FONT_TEXT, text, editor->cursor),
        anchor = font_width(painter->fonts, FONT_TEXT, text, editor->anchor);
    int x = inside.x - (cursor > inside.width ? cursor - inside.width : 0);
    anchor = focused ? anchor : cursor;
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

void paint_scrollbar(const Painter *painter, Box box, size_t first, size_t rows, size_t count) {
    if (count <= rows)
        return;
    double length = fmax(px(painter, 16), box.height * (double)rows / (double)count);
    double top = (box.height - length) * fmin(1, (double)first / (double)(count - rows));
    paint_box(
        painter->brush,
        (Box){box.x + box.width - px(painter, 4), box.y + (int)top, px(painter, 4), (int)length},
        px(painter, 2), PENCIL);
}

void paint_arrowhead(Brush brush, Spot from, Spot to, double size, double width, Pixel colour) {
    Point3 way = normalised((Point3){to.x - from.x, to.y - from.y, 0});
    for (int side = -1; side <= 1; side += 2)
        paint_line(brush, to,
                   (Spot){to.x - size * (way.x + 0.5 * side * way.y),
                          to.y - size * (way.y - 0.5 * side * way.x), 0},
                   width, colour);
}

bool paint_example(const Painter *painter, Box box, const char *example, double strength) {
    int side = box.width < box.height ? box.width : box.height;
    const Canvas *picture = thumbnail_of(painter->thumbnails, example, side);
    Box square = {box.x + (box.width - side) / 2, box.y + (box.height - side) / 2, side, side};
    if (picture)
        paint_picture(painter->brush, square, picture);
    if (picture && strength < 1)
        paint_box(painter->brush, square, 0, (Pixel)(255 * (1 - strength)) << 24 | PAPER);
    return picture != NULL;
}
