/* Expected over actual, as SVG. Only numbers come from the test, so no markup can get in. */
#include "picture.h"

#include <math.h>

enum { SIDE = 480, MARGIN = 30, CAPTION = 40 };

typedef struct {
    double left, right, bottom, top;
} Extent;

static const Extent NO_EXTENT = {INFINITY, -INFINITY, INFINITY, -INFINITY};

static bool is_drawable(Stroke stroke) {
    return fabsf(stroke.x0) < 1e9F && fabsf(stroke.y0) < 1e9F && fabsf(stroke.x1) < 1e9F &&
           fabsf(stroke.y1) < 1e9F;
}

static void extend(Extent *extent, const Stroke *strokes, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        Stroke s = strokes[i];
        if (is_drawable(s))
            *extent = (Extent){
                fmin(extent->left, fminf(s.x0, s.x1)), fmax(extent->right, fmaxf(s.x0, s.x1)),
                fmin(extent->bottom, fminf(s.y0, s.y1)), fmax(extent->top, fmaxf(s.y0, s.y1))};
    }
}

static void add_path(Text *out, Extent extent, const Stroke *strokes, uint32_t count,
                     const char *style) {
    double scale = (SIDE - 2 * MARGIN) /
                   fmax(1e-9, fmax(extent.right - extent.left, extent.top - extent.bottom));
    double x = SIDE / 2.0 - scale * (extent.left + extent.right) / 2;
    double y = SIDE / 2.0 + scale * (extent.bottom + extent.top) / 2;
    text_printf(out,
                "<path fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" %s d=\"",
                style);
    Stroke last = {NAN, NAN, NAN, NAN};
    for (uint32_t i = 0; i < count; i++) {
        Stroke s = strokes[i];
        if (!is_drawable(s))
            continue;
        if (s.x0 != last.x1 || s.y0 != last.y1)
            text_printf(out, "M%.1f %.1f", x + scale * s.x0, y - scale * s.y0);
        text_printf(out, "L%.1f %.1f", x + scale * s.x1, y - scale * s.y1);
        last = s;
    }
    text_add(out, "\"/>\n");
}

void strokes_svg(Text *out, const Stroke *strokes, uint32_t count) {
    Extent extent = NO_EXTENT;
    extend(&extent, strokes, count);
    text_printf(out, "<svg viewBox=\"0 0 %d %d\" aria-hidden=\"true\">", SIDE, SIDE);
    add_path(out, extent, strokes, count, "stroke=\"currentColor\" stroke-width=\"2.5\"");
    text_add(out, "</svg>");
}

void picture_svg(Text *out, const Picture *picture) {
    static const char yours[] = "stroke=\"#56b4e9\" stroke-width=\"6\"";
    static const char wrong[] = "stroke=\"#e69f00\" stroke-width=\"6\"";
    static const char expected[] = "stroke=\"#222\" stroke-width=\"1.5\" stroke-dasharray=\"5 4\"";
    PictureSize size = picture->size;
    Extent extent = NO_EXTENT;
    extend(&extent, picture->expected, size.expected_count);
    extend(&extent, picture->actual, size.actual_count);
    text_printf(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 "
                "0 %d %d\" "
                "font-family=\"sans-serif\" font-size=\"14\">\n<rect width=\"100%%\" "
                "height=\"100%%\" fill=\"#fff\"/>\n",
                SIDE, SIDE + CAPTION, SIDE, SIDE + CAPTION);
    add_path(out, extent, picture->actual, size.actual_count, yours);
    if (size.first_wrong < size.actual_count)
        add_path(out, extent, &picture->actual[size.first_wrong], 1, wrong);
    add_path(out, extent, picture->expected, size.expected_count, expected);
    const char *const keys[][2] = {
        {expected, "expected"}, {yours, "yours"}, {wrong, "first wrong line"}};
    for (int i = 0; i < 3; i++)
        text_printf(
            out, "<path %s d=\"M%d %dh28\"/><text x=\"%d\" y=\"%d\" fill=\"#222\">%s</text>\n",
            keys[i][0], MARGIN + 130 * i, SIDE + 12, MARGIN + 36 + 130 * i, SIDE + 17, keys[i][1]);
    text_add(out, "</svg>\n");
}
