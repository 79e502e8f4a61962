#include "lab/grammars/grammars.h"
#include "tests/harness/check_modules.h"

TestSuite(choose_rule, .init = guard_begin, .fini = guard_end);

/* The first number from each of these seeds lies in the part of 0 to 1 that its name says. */
enum { LOW = 3, HIGH = 0 };

/* Rules are numbered from 1 as they are written; 0 is none. It asks about the last module. */
static Bindings expect_rule(const char *rules, const char *text, uint64_t seed, unsigned expected) {
    const Word *word = word_from(text);
    Bindings bindings = {{[GENERATION_VARIABLE] = 6}};
    Random random = {seed}, twin = {seed};
    calling("choose_rule({%s}, %s, %zu, random, {generation 6})\nwhere random_unit gives %.3f",
            rules, text, word->count - 1, random_unit(&twin));
    const Rule *rule =
        choose_rule(grammar_from(rules, "+"), word, word->count - 1, &random, &bindings);
    expect_text(NULL, rule ? show("rule %u", rule->line).text : "NULL",
                expected ? show("rule %u", expected).text : "NULL");
    if (rule && rule->weight.length == 0 && random.state != seed)
        fail("The rule is right. But it has no weight, so no random number may be drawn.");
    return bindings;
}

Test(choose_rule, takes_the_first_that_fits) {
    expect_rule("A -> B", "A", 0, 1);
    expect_rule("A -> B", "B", 0, 0);
    expect_rule("A(x) : x > 5 -> B; A(x) : x > 1 -> C; A(x) -> D", "A(3)", 0, 2);
    expect_rule("A -> B; A(x,y) -> C", "A(3)", 0, 0);
    expect_rule("A : generation < 6 -> B; A : generation == 6 -> C", "A", 0, 2);
    expect_rule("A(x) : x > 1 -> B; A(x) : x > 2 -> C", "A(3)", 0, 1);
    expect_rule("A(x) : x > 5 -> B", "A(3)", 0, 0);
}

Test(choose_rule, checks_contexts_before_the_condition) {
    expect_rule("A -> X; B < A -> Y", "B+A", 0, 2);
    expect_rule("A -> X; B < A -> Y; A > B -> Z", "CA", 0, 1);
    expect_rule("B(y) < A(x) : y > x -> Y", "B(5)A(3)", 0, 1);
    expect_rule("A -> X; B < A -> Y", "CA", 0, 1);
    expect_rule("A -> X; A > B -> Y", "BA", 0, 1);
    expect_rule("B(y) < A(x) : y < x -> Y", "B(5)A(3)", 0, 0);
}

Test(choose_rule, draws_among_weighted_rules) {
    expect_rule("A -> X : 1; A -> Y : 1", "A", LOW, 1);
    expect_rule("A -> X : 1; A -> Y : 1", "A", HIGH, 2);
    expect_rule("A(x) -> X : 1; A(x) : x > 5 -> Y : 99", "A(3)", HIGH, 1);
    expect_rule("B < A -> X : 1; A -> Y : 99", "BA", HIGH, 1);
    expect_rule("A(x) -> X : x - 3; A(x) -> Y : 0", "A(3)", LOW, 0);
    expect_rule("A -> X : 1; A -> Y : 1; A -> Z : 1", "A", HIGH, 3);
    expect_rule("A(x) : x > 5 -> W : 9; A(x) -> X : 1; A(x) -> Y : 1", "A(3)", HIGH, 3);
    expect_rule("A(x) -> X : 1; A(x) : x > 5 -> Y : 1; A(x) -> Z : 0.1", "A(3)", HIGH, 1);
    expect_rule("A(x) -> X : 1; A(x) : x > 1 -> Y", "A(3)", HIGH, 1);
    expect_rule("B < A -> X : 1; B < A -> Y : 1; A -> Z : 99", "BA", HIGH, 2);
    expect_rule("A(x) -> X : 1; A(x) : x > 1 -> Y; A(x) -> Z : 1", "A(3)", HIGH, 3);
}

Test(choose_rule, leaves_the_winners_variables) {
    Bindings bindings =
        expect_rule("B(y) < A(x) -> X : 1; C(z)B(y) < A(x) -> Y : 1", "C(1)B(2)A(3)", LOW, 1);
    expect_text("generation, y and x:",
                show("%g %g %g", bindings.value[0], bindings.value[1], bindings.value[2]).text,
                "6 2 3");
    bindings =
        expect_rule("B(y) < A(x) -> X : 9; A(z)B(y) < A(x) -> Y : 1", "A(7)B(8)A(9)", LOW, 1);
    expect_text("y and x:", show("%g %g", bindings.value[1], bindings.value[2]).text, "8 9");
    bindings =
        expect_rule("B(y) < A(x) -> X : 1; C(z)B(y) < A(x) -> Y : 1", "C(1)B(2)A(3)", HIGH, 2);
    expect_text("z, y and x:",
                show("%g %g %g", bindings.value[1], bindings.value[2], bindings.value[3]).text,
                "1 2 3");
}
