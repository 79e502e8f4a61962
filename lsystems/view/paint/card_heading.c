#include "card_heading.h"

void paint_card_frame(const Painter *painter, Box box, CardState state, bool in_focus) {
    int border = px(painter, card_has_fault(state) || in_focus ? 2 : 1), radius = px(painter, 9);
    paint_box(painter->brush, box, radius,
              card_has_fault(state) ? ALERT
              : in_focus            ? ACCENT
                                    : RULE);
    paint_box(painter->brush, box_inset(box, border, border), radius - border,
              state == CARD_UNWRITTEN ? STAGE : WHITE);
}

int paint_card_heading(const Painter *painter, Box row, const Card *card) {
    bool lit = card->state == CARD_DRAWN || card_has_fault(card->state);
    Box badge = cut_left(&row, text_width(painter, FONT_SMALL, card->number) + px(painter, 10));
    paint_box(painter->brush, badge, px(painter, 5),
              card_has_fault(card->state) ? ALERT
              : lit                       ? ACCENT
                                          : PANEL);
    paint_label(painter, badge, FONT_SMALL, ALIGN_CENTRE, lit ? WHITE : FAINT, card->number);
    cut_left(&row, px(painter, 5));
    if (row.width < px(painter, 56))
        return badge.width;
    return badge.width + px(painter, 5) +
           paint_label(painter, row, FONT_SMALL, ALIGN_LEFT, lit ? INK : FAINT, card->exercise);
}

const char *card_caption(const Card *card) {
    return card->state == CARD_UNWRITTEN ? "not written yet"
           : card->state == CARD_BROKEN  ? "does not compile"
                                         : card->caption;
}
