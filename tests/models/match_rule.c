#include "support/cases.h"

TestSuite(match_rule, .init = guard_begin, .fini = guard_end);

Test(match_rule, runs_assignments_in_order) {
    Bindings bindings = {{0, 3}};
    calling("run_assignments({y = x + 1; x = y * 2}, bindings)\nwith x = 3");
    run_assignments(&first_rule("A(x) : {y = x + 1; x = y * 2} -> B")->before, &bindings);
    expect_near("x:", bindings.value[1], 8);
    expect_near("y:", bindings.value[2], 4);
}

static const double *expect_match(const char *head, const char *word, size_t index, bool expected) {
    Rewriter *rewriter = new_rewriter();
    calling("match_rule(%s -> ..., %s, %zu, ignoring \"+\", rewriter)", head, word, index);
    expect_bool(match_rule(first_rule(show("%s -> X", head).text), modules(word), index,
                           (bool[256]){['+'] = true}, rewriter),
                expected);
    return rewriter->bindings.value;
}

Test(match_rule, a_predecessor_may_have_several_modules) {
    expect_match("A", "BA", 1, true);
    expect_match("A", "BA", 0, false);
    expect_match("ABC", "XABC", 1, true);
    expect_match("ABC", "ABX", 0, false);
    expect_match("ABC", "AXC", 0, false);
    expect_match("AB", "A+B", 0, false);
    expect_match("AB", "AB(1)", 0, false);
    expect_match("AB", "XXXXXXXA", 7, false);
    const double *values = expect_match("A(x)B(y,z)", "A(1)B(2,3)", 0, true);
    expect_point("x, y and z:", (Point3){values[1], values[2], values[3]}, (Point3){1, 2, 3});
}

Test(match_rule, contexts_lie_beyond_the_whole_predecessor) {
    expect_match("L < AB > R", "L+AB+R", 2, true);
    expect_match("L < AB", "XAB", 1, false);
    expect_match("AB > B", "ABR", 0, false);
    expect_match("A < AB", "XAB", 1, false);
}

static bool never(const Word *word, size_t index, const Rule *rule, const bool ignored[256],
                  Bindings *bindings) {
    (void)word, (void)index, (void)rule, (void)ignored, (void)bindings;
    return false;
}

Test(match_rule, asks_the_rewriters_own_context_tests) {
    for (int side = 0; side < 2; side++) {
        Rewriter *rewriter = new_rewriter();
        *(side ? &rewriter->right : &rewriter->left) = never;
        calling("match_rule(A < A > A -> ..., AAA, 1, ignored, rewriter)\nwhere rewriter->%s "
                "always says no",
                side ? "right" : "left");
        expect_bool(match_rule(first_rule("A < A > A -> X"), modules("AAA"), 1, (bool[256]){false},
                               rewriter),
                    false);
    }
}

Test(match_rule, the_condition_comes_last) {
    expect_match("A(x) > B(y) : {s = x + y} s == 5", "A(2)B(3)", 0, true);
    expect_match("A(x) > B(y) : {s = x + y} s == 5", "A(2)B(4)", 0, false);
    expect_near("x, which only rule->after would change:",
                expect_match("A(x) : 1 {x = 9}", "A(2)", 0, true)[1], 2);
}

/* `line` is that of the rule which should be picked, or 0 for none. */
static const Rewriter *expect_pick(const char *text, bool as_written, const char *word,
                                   unsigned line) {
    Rewriter *rewriter = new_rewriter();
    Grammar *grammar = rules(text);
    grammar->as_written = as_written;
    calling("pick_rule({%s}%s, %s, 0, rewriter)\nwhose generator gives 0.883 and then 0.432", text,
            as_written ? " as written" : "", word);
    const Rule *rule = pick_rule(grammar, modules(word), 0, rewriter);
    expect_count("The number of the rule, with 0 for none:", rule ? rule->line : 0, line);
    return rewriter;
}

static void expect_draws(const Rewriter *rewriter, int draws) {
    Random random = {0};
    for (int i = 0; i < draws; i++)
        random_unit(&random);
    if (rewriter->random.state != random.state)
        fail("The generator should have been drawn from %d time%s.", draws, draws == 1 ? "" : "s");
}

Test(match_rule, picks_the_first_rule_that_fits) {
    expect_draws(expect_pick("A -> X ; AB -> Y", false, "AB", 2), 0);
    expect_pick("A -> X ; AB -> Y", false, "AC", 1);
    expect_pick("AB -> Y", false, "AC", 0);
    expect_pick("AB -> Y", false, "C", 0);
    expect_pick("A : 1 -> X ; A -> Y : 9", false, "A", 1);
    calling("pick_rule({A -> X ; B -> Y}, AB, 1, rewriter)");
    const Rule *rule = pick_rule(rules("A -> X ; B -> Y"), modules("AB"), 1, new_rewriter());
    expect_count("The number of the rule, with 0 for none:", rule ? rule->line : 0, 2);
}

Test(match_rule, weighted_rules_compete) {
    expect_draws(expect_pick("A -> X : 1 ; A -> Y : 1", false, "A", 2), 1);
    expect_pick("A -> X : 9 ; A -> Y : 1", false, "A", 1);
    expect_pick("A : 0 -> W ; A -> X : 1 ; A : 0 -> Y : 9 ; A -> Z", false, "A", 2);
    expect_pick("AB -> X : 1 ; A -> Y : 9", false, "AB", 1);
    expect_pick("AB -> X : 1 ; A -> Y : 9", true, "AB", 2);
    expect_pick("A -> X : 0 ; A -> Y : 0", false, "A", 0);
    const Rewriter *rewriter =
        expect_pick("A(x) : {y = 7} -> X : 5 * x ; A(x) : {y = 8} -> Y : 1", false, "A(2)", 1);
    expect_near("y:", rewriter->bindings.value[2], 7);
}

Test(match_rule, draws_a_number_for_the_random_functions) {
    const Rewriter *rewriter = expect_pick("A -> X(random()) : 1 ; A -> Y : 1", false, "A", 1);
    expect_near("CHANCE_VARIABLE:", rewriter->bindings.value[CHANCE_VARIABLE],
                random_unit(&(Random){0}));
    expect_draws(rewriter, 2);
    expect_draws(expect_pick("A -> X(random())", false, "A", 1), 1);
    expect_draws(expect_pick("A -> X(random())", false, "B", 0), 0);
}
