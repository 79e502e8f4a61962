/* Rules and long words for the tests of W1 and W2. */
#ifndef PRACTICAL_WORDS_H
#define PRACTICAL_WORDS_H

#include "lab/practical/practical.h"
#include "tests/harness/check.h"

Shown show_rules(const Rules *rules);

/* A new string of `times` copies of `piece`. */
char *repeated(const char *piece, size_t times);

/* Fails unless `actual` is NULL. */
void expect_out_of_memory(const char *actual);

#endif
