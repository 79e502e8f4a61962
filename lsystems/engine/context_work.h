/* What the search for contexts can cost, so that a hopeless system is refused in time. */
#ifndef ENGINE_CONTEXT_WORK_H
#define ENGINE_CONTEXT_WORK_H

#include "lab/given/grammar.h"

/* In the same units as reading one module. 0 if no rule has a context. */
double context_work(const Grammar *grammar, const Word *word);

#endif
