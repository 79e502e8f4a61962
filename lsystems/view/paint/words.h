/* The card of W1 and W2: the generations, with each symbol in the colour of the rule that made it.
 */
#ifndef PAINT_WORDS_H
#define PAINT_WORDS_H

#include "lsystems/view/protocol/cards.h"
#include "widgets.h"

void paint_words(const Painter *painter, Box box, const Words *words);

#endif
