#include "picture.h"

#include <stdio.h>

static const Pixel VEIL = 0xd8000000 | PAPER;

static void paint_legend(const Painter *painter, Box picture, Depths depths) {
    enum { MOST_SWATCHES = 9 };
    long deepest = depths.last - depths.first,
         count = deepest < MOST_SWATCHES ? deepest + 1 : MOST_SWATCHES;
    int height = px(painter, 18), width = px(painter, 62);
    Box box = {picture.x + picture.width - width - px(painter, 12), picture.y + px(painter, 4),
               width, (int)(count + 1) * height + px(painter, 14)};
    if (count < 2 || box.height > picture.height * 2 / 3)
        return;
    paint_box(painter->brush, box, px(painter, 7), VEIL);
    box = box_inset(box, px(painter, 9), px(painter, 6));
    paint_label(painter, cut_top(&box, height + px(painter, 2)), FONT_SMALL, ALIGN_LEFT, FAINT,
                "depth");
    for (long i = count - 1; i >= 0; i--) {
        long depth = lround((double)i * (double)deepest / (double)(count - 1));
        char number[24];
        snprintf(number, sizeof number, "%ld", depths.first + depth);
        Box row = cut_top(&box, height);
        paint_box(painter->brush, cut_left(&row, px(painter, 12)), 0,
                  OPAQUE | depth_colour((double)depth / (double)deepest, false));
        cut_left(&row, px(painter, 6));
        paint_label(painter, row, FONT_SMALL, ALIGN_LEFT, INK, number);
    }
}

/* The world's axes as they are seen. One that points away is paler, and lies beneath. */
static void paint_axes(const Painter *painter, Box picture, View view) {
    static const char *const names[] = {"x", "y", "z"};
    Extent nothing = extent_empty();
    extent_close_box(&nothing);
    Lens lens = camera_for(&nothing, view, false, 1, 1).lens;
    const Point3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Spot centre = {picture.x + picture.width - px(painter, 52),
                   picture.y + picture.height - px(painter, 50), 0};
    double length = px(painter, 28);
    int radius = px(painter, 8);
    for (int pass = 0; pass < 6; pass++) {
        Point3 axis = axes[pass % 3];
        bool away = dot(axis, lens.forward) > 1e-9;
        Spot tip = {centre.x + length * dot(axis, lens.right),
                    centre.y - length * dot(axis, lens.up), 0};
        Pixel colour = OPAQUE | pixel_mix(AXIS_COLOURS[pass % 3], STAGE, away ? 90 : 0);
        if (away != (pass < 3))
            continue;
        paint_line(painter->brush, centre, tip, px(painter, 2), colour);
        paint_line(painter->brush, tip, tip, 2 * radius, colour);
        paint_label(painter,
                    (Box){(int)lround(tip.x) - radius, (int)lround(tip.y) - radius - px(painter, 1),
                          2 * radius, 2 * radius},
                    FONT_SMALL, ALIGN_CENTRE, WHITE, names[pass % 3]);
    }
}

static void paint_pill(const Painter *painter, Box row, Pixel fill, Pixel colour,
                       const char *text) {
    Box box = cut_left(&row, text_width(painter, FONT_SMALL, text) + px(painter, 14));
    paint_box(painter->brush, box, px(painter, 6), fill);
    paint_label(painter, box_inset(box, px(painter, 6), 0), FONT_SMALL, ALIGN_CENTRE, colour, text);
}

static void paint_hints(const Painter *painter, Box picture, const App *app) {
    picture = box_inset(picture, px(painter, 10), px(painter, 4));
    cut_right(&picture, app->display.shown.flat ? 0 : px(painter, 84));
    const char *hint = app->focus.on != FOCUS_PICTURE ? "Esc back to the picture    F1 all keys"
                       : app->modes.growing           ? "F1 all keys"
                       : app->modes.stepping          ? "Esc stop stepping    F1 all keys"
                                             : "← → examples    ↑ ↓ generations    F1 all keys";
    paint_pill(painter, cut_bottom(&picture, px(painter, 22)), VEIL, FAINT,
               text_width(painter, FONT_SMALL, hint) + px(painter, 14) <= picture.width
                   ? hint
                   : "F1 all keys");
    cut_bottom(&picture, px(painter, 4));
    if (app->display.shown.is_blank && app->viewpoint.own && !app->modes.growing)
        paint_pill(painter, cut_bottom(&picture, px(painter, 22)), ACCENT_WASH, ACCENT,
                   "Nothing is in sight: press R, or Fit");
    else if (!app->display.shown.flat && !app->viewpoint.has_orbited && !app->viewpoint.spinning &&
             !app->modes.stepping)
        paint_pill(painter, cut_bottom(&picture, px(painter, 22)), ACCENT_WASH, ACCENT,
                   "Drag to turn it, or press T");
}

/* Returns the part of the picture that is below it. */
static Box paint_borrowed(const Painter *painter, Box picture, const char *borrowed) {
    picture = box_inset(picture, px(painter, 12), px(painter, 4));
    char *text = format("Borrowed from solutions/ until you write them: %s", borrowed);
    Box box = picture;
    box.width = (int)fmin(box.width - px(painter, 70),
                          text_width(painter, FONT_SMALL, text) + px(painter, 16));
    box.height = paint_paragraph(painter, box_inset(box, px(painter, 8), 0), FONT_SMALL, 0, text) +
                 px(painter, 6);
    paint_box(painter->brush, box, px(painter, 6), CAUTION_WASH);
    paint_paragraph(painter, box_inset(box, px(painter, 8), px(painter, 3)), FONT_SMALL, INK, text);
    free(text);
    cut_top(&picture, box.height);
    return box_inset(picture, -px(painter, 12), 0);
}

static void paint_excerpt(const Painter *painter, Box *picture, const char *title,
                          const char *symbols) {
    if (!*symbols)
        return;
    Box box = box_inset(cut_top(picture, px(painter, 46)), px(painter, 12), px(painter, 2));
    box.y += px(painter, 4);
    box.width = EXCERPT_LENGTH * painter->layout->metrics.cell + px(painter, 16);
    paint_box(painter->brush, box, px(painter, 6), 0xe0ece9e0);
    box = box_inset(box, px(painter, 8), px(painter, 3));
    paint_label(painter, cut_top(&box, box.height / 2), FONT_TINY, ALIGN_LEFT, FAINT, title);
    paint_label(painter, box, FONT_CODE, ALIGN_LEFT, INK, symbols);
}

static void paint_preview(const Painter *painter, Box picture, const Document *document) {
    const char *example = document_is_modified(document) ? NULL : document_example(document);
    Box caption = cut_bottom(&picture, px(painter, 20));
    int spare_width = picture.width - px(painter, 460),
        spare_height = picture.height - px(painter, 460);
    picture = box_inset(picture, spare_width > 0 ? spare_width / 2 : 0,
                        spare_height > 0 ? spare_height / 2 : 0);
    caption.y = picture.y + picture.height / 2;
    if (example && paint_example(painter, picture, example, 0.34))
        caption.y += (picture.width < picture.height ? picture.width : picture.height) / 2;
    const char *text = "Your code will draw it here";
    paint_label(painter, caption, FONT_SMALL, ALIGN_CENTRE, FAINT,
                text_width(painter, FONT_SMALL, text) + px(painter, 12) <= caption.width
                    ? text
                    : "To come");
}

void paint_picture_area(const Painter *painter, const App *app) {
    const Display *display = &app->display;
    Box picture = painter->layout->picture;
    CardsPlace cards = app_cards_place(app);
    if (!display->picture.pixels || picture.height != painter->layout->stage.height ||
        picture.width != painter->layout->stage.width)
        paint_box(painter->brush, painter->layout->stage, 0, STAGE);
    if (!display->picture.pixels) {
        if (cards != NO_CARDS)
            paint_preview(painter, picture, &app->document);
        return;
    }
    paint_picture(painter->brush, picture, &display->picture);
    Box notes = *display->shown.borrowed ? paint_borrowed(painter, picture, display->shown.borrowed)
                                         : picture;
    if (cards == CARDS_AROUND_PICTURE)
        return;
    paint_excerpt(painter, &notes, "S4: the word starts", display->shown.excerpts.start);
    paint_excerpt(painter, &notes, "S2: halfway through it", display->shown.excerpts.middle);
    paint_legend(painter, picture, display->shown.depths);
    if (!display->shown.flat && !display->shown.solid)
        paint_axes(painter, picture, display->shown.view);
    if (!app->is_screenshot && picture.height >= px(painter, 240))
        paint_hints(painter, picture, app);
}
