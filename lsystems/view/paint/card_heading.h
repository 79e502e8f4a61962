/* What the cards of words and of figures have in common. */
#ifndef PAINT_CARD_HEADING_H
#define PAINT_CARD_HEADING_H

#include "lsystems/view/protocol/cards.h"
#include "widgets.h"

/* White once there is something on it, and orange around a fault. */
void paint_card_frame(const Painter *painter, Box box, CardState state, bool in_focus);

/* The exercise's number on a badge, and its name. Returns their width. */
int paint_card_heading(const Painter *painter, Box row, const Card *card);

/* What the card says below its picture. */
const char *card_caption(const Card *card);

static inline bool card_has_fault(CardState state) {
    return state == CARD_FAULTY || state == CARD_BROKEN;
}

#endif
