/* Words and rules written as text, for the sets beyond the practical.
 * What these functions return lives until the test ends. */
#ifndef HARNESS_CHECK_MODULES_H
#define HARNESS_CHECK_MODULES_H

#include "check.h"

#include "lab/given/notation.h"

/* "F(1,2.5)[+A]". A module may be followed by its birth, as in "F(1)@3". */
Word *word_from(const char *text);

/* The same, appended to a word that is the caller's to free. */
void word_parse(Word *word, const char *text);

/* Rules such as "A(x) : x > 1 -> B; B -> A". Arrows have a space on each side. */
Grammar *grammar_from(const char *rules, const char *ignored);
const Rule *rule_from(const char *rule);

Shown show_modules(const Word *word, bool with_births);

/* Births are compared if `expected` gives any. */
void expect_modules(const Word *actual, const char *expected);
bool modules_are(const Word *actual, const char *text);

#endif
