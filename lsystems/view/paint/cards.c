#include "cards.h"

#include "card_heading.h"
#include "words.h"

static Spot in_square(Box box, Point2 point) {
    double half = fmin(box.width, box.height) / 2;
    return (Spot){box.x + box.width / 2.0 + half * fmax(-9, fmin(9, point.x)),
                  box.y + box.height / 2.0 - half * fmax(-9, fmin(9, point.y)), 0};
}

static Pixel colour_of(const Stroke *stroke) {
    return stroke->tint == TINT_SHADE ? OPAQUE | depth_colour(0.12 + 0.8 * stroke->shade, false)
                                      : AXIS_COLOURS[stroke->tint - TINT_HEADING];
}

static void paint_strokes_of(const Painter *painter, Brush brush, Box box, const Figure *figure) {
    double size = fmin(box.width, box.height),
           width = fmax(1.1 * painter->layout->metrics.scale, size / 64);
    bool is_faulty = figure->card.state == CARD_FAULTY;
    for (size_t i = 0; i < figure->expected_count; i++) {
        const Stroke *stroke = &figure->expected[i];
        Spot from = in_square(box, stroke->from), to = in_square(box, stroke->to);
        if (stroke->tint == TINT_GUIDE)
            paint_line(brush, from, to, painter->layout->metrics.scale, RULE);
        else if (figure->card.state != CARD_DRAWN)
            paint_dashes(brush, from, to, painter->layout->metrics.scale,
                         is_faulty ? FAINT : PENCIL);
    }
    for (size_t i = 0; i < figure->drawn_count; i++) {
        const Stroke *stroke = &figure->drawn[i];
        Spot from = in_square(box, stroke->from), to = in_square(box, stroke->to);
        paint_line(brush, from, to, width, colour_of(stroke));
        if (stroke->tip == TIP_DOT)
            paint_line(brush, to, to, 2.3 * width, colour_of(stroke));
        else if (stroke->tip == TIP_ARROW)
            paint_arrowhead(brush, from, to, 3.6 * width, width, colour_of(stroke));
    }
}

static void paint_figure(const Painter *painter, Box box, const Figure *figure) {
    const Card *card = &figure->card;
    bool roomy = box.width > px(painter, 130) && box.height > px(painter, 120);
    paint_card_frame(painter, box, card->state, card->in_focus);
    box = box_inset(box, px(painter, roomy ? 8 : 4), px(painter, roomy ? 8 : 4));
    Box rest = box, heading = cut_top(&rest, px(painter, roomy ? 19 : 16));
    /* In a low and wide card the figure stands beside its badge. */
    bool low = box.height < px(painter, 56) && box.width - px(painter, 36) > rest.height;
    paint_card_heading(painter, heading, card);
    if (low)
        cut_left(&box, (int)fmax(px(painter, 36), box.width - box.height));
    else
        box = rest;
    if (roomy)
        paint_label(painter, cut_bottom(&box, px(painter, 16)), FONT_SMALL, ALIGN_CENTRE,
                    card_has_fault(card->state) ? ALERT : FAINT, card_caption(card));
    paint_strokes_of(painter, brush_within(painter->brush, box),
                     box_inset(box, px(painter, 2), px(painter, roomy ? 6 : 2)), figure);
}

/* Beside a plant there is room for a few: the first that is unfinished, and those around it. */
static size_t first_beside(const Cards *cards, size_t count) {
    size_t next = 0, graded = FIGURE_COUNT - 1;
    while (next < graded && cards->figures[next].card.state == CARD_DRAWN)
        next++;
    size_t first = next > 0 ? next - 1 : 0;
    return first + count > graded ? graded - count : first;
}

void paint_cards(const Painter *painter, const Cards *cards, CardsPlace place) {
    const Layout *layout = painter->layout;
    Box area = layout->figures;
    if (layout->words.width)
        paint_words(painter, layout->words, &cards->words);
    if (!area.width)
        return;
    bool beside = place == CARDS_BESIDE_PICTURE;
    int gap = px(painter, 8), columns = beside ? 1 : FIGURE_COUNT / 2,
        rows = beside ? (int)fmax(1, fmin(4, (double)area.height / px(painter, 150))) : 2;
    size_t first = beside ? first_beside(cards, (size_t)rows) : 0;
    for (int i = 0; i < rows * columns; i++) {
        int column = i % columns, row = i / columns, width = area.width + gap,
            height = area.height + gap;
        Box box = {area.x + width * column / columns, area.y + height * row / rows,
                   width / columns - gap, height / rows - gap};
        paint_figure(painter, box, &cards->figures[first + (size_t)i]);
    }
}
