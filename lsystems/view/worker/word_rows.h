/* The generations as words, from W1 and W2, with the origin of each symbol. */
#ifndef WORKER_WORD_ROWS_H
#define WORKER_WORD_ROWS_H

#include "lsystems/read/system.h"
#include "lsystems/view/protocol/cards.h"

/* Sets out the rules and the axiom. It calls no exercise, and adds no row for a system that is
 * beyond W1. */
void words_begin(Words *words, const System *system);

/* These add rows, and stop at the first that does not follow from the one before. They then say
 * what is wrong in `fault`. */
void words_from_derivation(Words *words, const System *system, Text *fault);
void words_from_generation(Words *words, const System *system, Text *fault);

#endif
