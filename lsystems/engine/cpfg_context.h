/* cpfg's idea of a neighbour, where it is not that of G5 and G6. Each is a ContextTest. */
#ifndef ENGINE_CPFG_CONTEXT_H
#define ENGINE_CPFG_CONTEXT_H

#include "lab/given/grammar.h"

/* Brackets can be ignored like any symbol. A ] in the pattern must come next, and = skips to it. */
bool cpfg_right_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                        Bindings *bindings);

/* In a ring, the first module follows the last. */
bool ring_left_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                       Bindings *bindings);
bool ring_right_context(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                        Bindings *bindings);

#endif
