#include "support/grammars.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(derivation);

static void agrees(Draw *draw, const void *recipe) {
    Grammar grammar = draw_grammar(draw, recipe);
    char *expected = solution_derivation(grammar.word, &grammar.rules);
    calling("derivation(%s, %s)", show_word(grammar.word).text, show_rules(&grammar.rules).text);
    expect_word(derivation(grammar.word, &grammar.rules), expected);
    free(expected);
    grammar_free(&grammar);
}

Test(hidden, replaces_a_symbol) {
    for_all(agrees, &(GrammarRecipe){.rules = 1, .short_word = true, .longest_successor = 3},
            MANY_CASES);
}

Test(hidden, keeps_a_symbol_with_no_rule) {
    for_all(
        agrees,
        &(GrammarRecipe){.rules = 1, .others = true, .short_word = true, .longest_successor = 3},
        MANY_CASES);
}

Test(hidden, rewrites_in_parallel) {
    for_all(agrees, &(GrammarRecipe){.rules = 4, .others = true, .longest_successor = 8},
            MANY_CASES);
}

Test(hidden, erases_and_copes_with_empty_words) {
    for_all(
        agrees,
        &(GrammarRecipe){
            .rules = 1, .others = true, .empty = true, .short_word = true, .longest_successor = 1},
        MANY_CASES);
}

Test(hidden, takes_any_byte_as_a_symbol) {
    for_all(agrees,
            &(GrammarRecipe){.rules = 3,
                             .others = true,
                             .any_byte = true,
                             .short_word = true,
                             .longest_successor = 3},
            MANY_CASES);
}

Test(hidden, has_no_limit_on_a_successor) {
    guard_allow_long_run();
    for_all(agrees, &(GrammarRecipe){.rules = 1, .longest_successor = 2, .successor_copies = 1500},
            FEW_CASES);
}

Test(hidden, copes_with_a_million_symbols) {
    guard_allow_long_run();
    for_all(
        agrees,
        &(GrammarRecipe){.rules = 1, .others = true, .longest_successor = 2, .word_copies = 20000},
        FEW_CASES);
}

Test(hidden, returns_null_when_memory_runs_out) {
    /* Not when it does not. */
    for_all(agrees, &(GrammarRecipe){.rules = 1, .longest_successor = 1}, MANY_CASES);
}
