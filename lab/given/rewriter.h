/* All that the set `models` keeps while it rewrites a word. */
#ifndef LAB_REWRITER_H
#define LAB_REWRITER_H

#include "commands.h"
#include "grammar.h"
#include "random.h"

/* The form of G5 and G6. */
typedef bool (*ContextTest)(const Word *word, size_t index, const Rule *rule,
                            const bool ignored[256], Bindings *bindings);

typedef struct {
    Bindings bindings; /* with the generation number, and a cpfg model's own variables */
    Random random;
    ContextTest left, right;      /* G5 and G6, unless the file has other ideas of a neighbour */
    const TurtleSettings *turtle; /* which says what a command is */
    size_t applied;               /* how many rules the last pass applied */
    size_t budget;                /* how many more modules B11 may read */
    const Rule *culprit;          /* after STATUS_NOT_FINITE, the rule at fault */
} Rewriter;

#endif
