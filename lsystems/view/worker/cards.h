/* Makes the cards. A function that crashes or loops costs only its own. */
#ifndef WORKER_CARDS_H
#define WORKER_CARDS_H

#include "lsystems/read/system.h"
#include "lsystems/view/protocol/cards.h"

/* `system` is NULL if it cannot be read. */
void cards_make(Cards *cards, const System *system);

/* The card of the exercise with that name, or NULL. */
const Card *card_of(const Cards *cards, const char *exercise);

#endif
