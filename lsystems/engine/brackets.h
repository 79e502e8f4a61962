/* Brackets need only balance in the whole word. When they do not, a rule is to blame. */
#ifndef ENGINE_BRACKETS_H
#define ENGINE_BRACKETS_H

#include "lsystems/read/system.h"

/* Points at the rule whose own `pair`, "[]" or "{}", does not balance. Returns false. */
bool report_unbalanced(const System *system, const char *pair, Problems *problems);

/* Checks the balance and the nesting limit, and gives the greatest number of open brackets. */
bool check_text_brackets(const System *system, const char *word, long *deepest, Problems *problems);
bool check_word_brackets(const System *system, const Word *word, const char *pair, long *deepest,
                         Problems *problems);
bool check_polygons(const System *system, const Word *word, Problems *problems);
bool check_nesting(double deepest, Problems *problems);

#endif
