#include "support/grammars.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(generation);

static void agrees(Draw *draw, const void *context) {
    const GrammarRecipe *recipe = context;
    unsigned n = draw_between(draw, recipe->least_steps, recipe->most_steps);
    Grammar grammar = draw_grammar(draw, recipe);
    char *expected = solution_generation(grammar.word, &grammar.rules, n);
    calling("generation(%s, %s, %u)", show_word(grammar.word).text, show_rules(&grammar.rules).text,
            n);
    expect_word(generation(grammar.word, &grammar.rules, n), expected);
    free(expected);
    grammar_free(&grammar);
}

Test(hidden, derives_once) {
    for_all(agrees,
            &(GrammarRecipe){.rules = 3, .longest_successor = 4, .least_steps = 1, .most_steps = 1},
            MANY_CASES);
}

Test(hidden, derives_each_word_from_the_last) {
    for_all(
        agrees,
        &(GrammarRecipe){
            .rules = 3, .others = true, .longest_successor = 2, .least_steps = 2, .most_steps = 3},
        MANY_CASES);
}

Test(hidden, copies_the_axiom_for_zero) {
    for_all(agrees, &(GrammarRecipe){.rules = 2, .empty = true, .longest_successor = 3},
            MANY_CASES);
}

Test(hidden, copes_with_words_that_cycle_or_vanish) {
    for_all(
        agrees,
        &(GrammarRecipe){
            .rules = 4, .empty = true, .longest_successor = 1, .least_steps = 1, .most_steps = 12},
        MANY_CASES);
}

Test(hidden, reaches_a_million_symbols) {
    guard_allow_long_run();
    for_all(agrees,
            &(GrammarRecipe){.rules = 1,
                             .longest_successor = 3,
                             .word_copies = 20,
                             .least_steps = 2,
                             .most_steps = 6},
            FEW_CASES);
}

Test(hidden, returns_null_when_memory_runs_out) {
    /* Not when it does not. */
    for_all(
        agrees,
        &(GrammarRecipe){
            .rules = 2, .others = true, .longest_successor = 1, .least_steps = 2, .most_steps = 5},
        MANY_CASES);
}
