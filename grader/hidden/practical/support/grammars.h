/* Generated words and rules for W1 and W2. */
#ifndef HIDDEN_GRAMMARS_H
#define HIDDEN_GRAMMARS_H

#include "grader/hidden/support/property.h"
#include "tests/practical/support/words.h"

enum { MOST_RULES = 4, SHORT_PIECE = 3, LONGEST_PIECE = 12 };

typedef struct {
    unsigned rules;  /* how many symbols have one, at most MOST_RULES */
    bool others;     /* words also hold symbols with no rule */
    bool empty;      /* words and successors may be empty */
    bool any_byte;   /* not just letters and the turtle's symbols */
    bool short_word; /* the result then fits a small first buffer, as the public tests' do */
    unsigned longest_successor;             /* at most LONGEST_PIECE */
    unsigned word_copies, successor_copies; /* repeats them up to so often */
    unsigned least_steps, most_steps;       /* for W2 */
} GrammarRecipe;

typedef struct {
    char *word;
    Rules rules;
} Grammar;

Grammar draw_grammar(Draw *draw, const GrammarRecipe *recipe);
void grammar_free(Grammar *grammar);

#endif
