/* The set `models` at work on a word: steps, decomposition, queries, pruning and interpretation. */
#ifndef ENGINE_EXTENDED_RULES_H
#define ENGINE_EXTENDED_RULES_H

#include "lsystems/read/system.h"

/* The system's word, into an empty `out`. Unless `symbols` is NULL, that gets its length, and it is
 * then interpreted for the turtle. */
bool derive_extended(const System *system, Word *out, uint64_t *symbols, Problems *problems);

#endif
