/* From a system to its word. */
#ifndef ENGINE_WORDS_H
#define ENGINE_WORDS_H

#include "failures.h"

/* A new string: the word of a simple system. NULL on failure. */
char *derive_text(const System *system, Problems *problems);

/* The word of any system, into an empty `out`. */
bool derive_modules(const System *system, Word *out, Problems *problems);

/* The same after the interpretation rules. `*symbols` is its length before them. */
bool derive_for_turtle(const System *system, Word *out, uint64_t *symbols, Problems *problems);

#endif
