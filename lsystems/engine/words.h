/* From a system to its word. */
#ifndef ENGINE_WORDS_H
#define ENGINE_WORDS_H

#include "lsystems/read/system.h"

/* Refuses at once if some generation is sure to have more than `limit` symbols, and names the
 * highest that fits. `purpose` completes "the limit ...", such as "for printing". */
bool forecast_fits(const System *system, double limit, const char *purpose, Problems *problems);

/* The same, with a limit on the lines of the last generation as well. */
bool forecast_drawing(const System *system, double most_symbols, double most_lines,
                      const char *purpose, Problems *problems);

/* A new string: the word of a simple system. NULL on failure. */
char *derive_text(const System *system, Problems *problems);

/* The word of any system, into an empty `out`. */
bool derive_modules(const System *system, Word *out, Problems *problems);

/* Replaces `word` by what the system's interpretation rules make of it. */
bool apply_interpretation(const System *system, Word *word, Problems *problems);

/* Points at the rule whose own `pair`, "[]" or "{}", does not balance. Returns false. */
bool report_unbalanced(const System *system, const char *pair, Problems *problems);

/* Checks the balance and the nesting limit, and gives the greatest number of open brackets. */
bool check_text_brackets(const System *system, const char *word, long *deepest, Problems *problems);
bool check_word_brackets(const System *system, const Word *word, const char *pair, long *deepest,
                         Problems *problems);
bool check_nesting(double deepest, Problems *problems);

/* Explains a status that an exercise has returned for a valid input. Returns false. */
bool report_status(const char *function, Status status, Problems *problems);

#endif
