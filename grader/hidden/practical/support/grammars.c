#include "grammars.h"

/* As in the public tests, only capitals have rules, except where any byte is tried. */
static const char CAPITALS[] = "ABCDEFGHKLMXYZ", USUAL[] = "ABCDEFGHKLMXYZabf+-[]";

static char draw_any(Draw *draw, const GrammarRecipe *recipe, const char *usual) {
    if (!recipe->any_byte)
        return draw_symbol(draw, usual);
    return (char)(1 + ('A' - 1 + draw_between(draw, 0, 254)) % 255);
}

static char *draw_word(Draw *draw, const GrammarRecipe *recipe, const char *rewritten, bool others,
                       unsigned longest, unsigned copies) {
    char piece[LONGEST_PIECE + 1] = "";
    for (unsigned i = 0; i < longest && ((i == 0 && !recipe->empty) || draw_more(draw)); i++)
        piece[i] = (char)(others && draw_between(draw, 0, 1) ? draw_any(draw, recipe, USUAL)
                                                             : draw_symbol(draw, rewritten));
    return repeated(piece, copies ? draw_between(draw, 1, copies) : 1);
}

Grammar draw_grammar(Draw *draw, const GrammarRecipe *recipe) {
    char rewritten[MOST_RULES + 1] = "";
    for (unsigned i = 0; i < recipe->rules && (i == 0 || draw_more(draw)); i++)
        rewritten[i] = draw_any(draw, recipe, CAPITALS);
    Grammar grammar = {0};
    for (const char *symbol = rewritten; *symbol; symbol++) {
        const char **successor = &grammar.rules.successor[(unsigned char)*symbol];
        if (!*successor)
            *successor = draw_word(draw, recipe, rewritten, recipe->others || !recipe->most_steps,
                                   recipe->longest_successor, recipe->successor_copies);
    }
    grammar.word = draw_word(draw, recipe, rewritten, recipe->others,
                             recipe->short_word ? SHORT_PIECE : LONGEST_PIECE, recipe->word_copies);
    return grammar;
}

void grammar_free(Grammar *grammar) {
    for (size_t i = 0; i < sizeof grammar->rules.successor / sizeof(char *); i++)
        free((char *)grammar->rules.successor[i]);
    free(grammar->word);
}
