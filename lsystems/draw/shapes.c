#include "shapes.h"

#include <string.h>

bool box_holds(Box box, int x, int y) {
    return x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
}

static int between_ints(int value, int low, int high) {
    return value < low || high < low ? low : value > high ? high : value;
}

Box box_within(Box box, Box bounds) {
    int x = between_ints(box.x, bounds.x, bounds.x + bounds.width),
        y = between_ints(box.y, bounds.y, bounds.y + bounds.height);
    return (Box){x, y, between_ints(box.x + box.width, x, bounds.x + bounds.width) - x,
                 between_ints(box.y + box.height, y, bounds.y + bounds.height) - y};
}

Box box_inset(Box box, int sideways, int upright) {
    return (Box){box.x + sideways, box.y + upright,
                 box.width > 2 * sideways ? box.width - 2 * sideways : 0,
                 box.height > 2 * upright ? box.height - 2 * upright : 0};
}

Box cut_top(Box *box, int height) {
    height = between_ints(height, 0, box->height);
    box->y += height;
    box->height -= height;
    return (Box){box->x, box->y - height, box->width, height};
}

Box cut_bottom(Box *box, int height) {
    height = between_ints(height, 0, box->height);
    box->height -= height;
    return (Box){box->x, box->y + box->height, box->width, height};
}

Box cut_left(Box *box, int width) {
    width = between_ints(width, 0, box->width);
    box->x += width;
    box->width -= width;
    return (Box){box->x - width, box->y, width, box->height};
}

Brush brush_for(Canvas *canvas) {
    return (Brush){canvas, {0, 0, canvas->width, canvas->height}};
}

Brush brush_within(Brush brush, Box box) {
    return (Brush){brush.canvas, box_within(box, brush.clip)};
}

static Pixel *row_of(Brush brush, int y) {
    return brush.canvas->pixels + (size_t)y * (size_t)brush.canvas->width;
}

static uint32_t coverage_of(double inside) {
    return inside >= 1 ? 255 : inside > 0 ? (uint32_t)(255 * inside) : 0;
}

void paint_box(Brush brush, Box box, int radius, Pixel colour) {
    Box area = box_within(box, brush.clip);
    for (int y = area.y; y < area.y + area.height; y++) {
        Pixel *row = row_of(brush, y);
        double down = fmax(box.y + radius - y - 0.5, y + 0.5 - (box.y + box.height - radius));
        for (int x = area.x; x < area.x + area.width; x++) {
            double across =
                down > 0 ? fmax(box.x + radius - x - 0.5, x + 0.5 - (box.x + box.width - radius))
                         : 0;
            if (across > 0 || colour < OPAQUE)
                blend_pixel(&row[x], colour,
                            across > 0 ? coverage_of(radius + 0.5 - hypot(across, down)) : 255);
            else
                row[x] = colour;
        }
    }
}

static int to_pixel(double place) {
    return place > 1e6 ? 1000000 : place > -1e6 ? (int)place : -1000000;
}

void paint_line(Brush brush, Spot from, Spot to, double width, Pixel colour) {
    double dx = to.x - from.x, dy = to.y - from.y, reach = width / 2 + 0.5;
    int left = to_pixel(fmin(from.x, to.x) - reach - 1),
        top = to_pixel(fmin(from.y, to.y) - reach - 1);
    Box area = box_within((Box){left, top, to_pixel(fmax(from.x, to.x) + reach + 1) - left,
                                to_pixel(fmax(from.y, to.y) + reach + 1) - top},
                          brush.clip);
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            double px = x + 0.5 - from.x, py = y + 0.5 - from.y,
                   along = (px * dx + py * dy) / (dx * dx + dy * dy + 1e-12);
            along = along < 0 ? 0 : along > 1 ? 1 : along;
            px -= along * dx, py -= along * dy;
            blend_pixel(&row_of(brush, y)[x], colour, coverage_of(reach - sqrt(px * px + py * py)));
        }
    }
}

void paint_dashes(Brush brush, Spot from, Spot to, double width, Pixel colour) {
    int dashes = (int)fmin(1000, hypot(to.x - from.x, to.y - from.y) / (6 * width)) + 1;
    for (int i = 0; i < dashes; i++) {
        double first = (i + 0.22) / dashes, last = (i + 0.78) / dashes;
        paint_line(brush,
                   (Spot){from.x + first * (to.x - from.x), from.y + first * (to.y - from.y), 0},
                   (Spot){from.x + last * (to.x - from.x), from.y + last * (to.y - from.y), 0},
                   width, colour);
    }
}

void paint_picture(Brush brush, Box box, const Canvas *picture) {
    Box area = box_within(box, brush.clip);
    if (area.width == 0 || !picture->pixels)
        return;
    int64_t step = ((int64_t)picture->width << 16) / box.width;
    for (int y = area.y; y < area.y + area.height; y++) {
        const Pixel *from =
            picture->pixels + (int64_t)(y - box.y) * picture->height / box.height * picture->width;
        Pixel *to = row_of(brush, y);
        if (picture->width == box.width)
            memcpy(to + area.x, from + area.x - box.x, (size_t)area.width * sizeof *to);
        else
            for (int x = area.x; x < area.x + area.width; x++)
                to[x] = from[(x - box.x) * step >> 16];
    }
}
