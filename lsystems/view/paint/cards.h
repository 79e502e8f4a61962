/* The cards: each function of the practical by itself. */
#ifndef PAINT_CARDS_H
#define PAINT_CARDS_H

#include "lsystems/view/protocol/cards.h"
#include "widgets.h"

void paint_cards(const Painter *painter, const Cards *cards, CardsPlace place);

#endif
