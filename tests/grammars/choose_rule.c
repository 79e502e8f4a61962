#include "lab/grammars/grammars.h"
#include "tests/harness/check_modules.h"

TestSuite(choose_rule, .init = guard_begin, .fini = guard_end);

/* The first number from each of these seeds lies in the part of 0 to 1 that its name says. */
enum { LOW = 3, HIGH = 0 };

/* Rules are numbered from 1 as they are written; 0 is none. It asks about the last module. */
static Bindings expect_rule(const char *rules, const char *text, uint64_t seed, unsigned expected,
                            const char *mistake) {
    const Word *word = word_from(text);
    Bindings bindings = {{[GENERATION_VARIABLE] = 6}};
    Random random = {seed}, twin = {seed};
    calling("choose_rule({%s}, %s, %zu, random, {generation 6})\nwhere random_unit gives %.3f",
            rules, text, word->count - 1, random_unit(&twin));
    const Rule *rule =
        choose_rule(grammar_from(rules, "+"), word, word->count - 1, &random, &bindings);
    suspect(true, mistake);
    expect_text(NULL, rule ? show("rule %u", rule->line).text : "NULL",
                expected ? show("rule %u", expected).text : "NULL");
    if (rule && rule->weight.length == 0 && random.state != seed)
        fail("The rule is right. But it has no weight, so no random number may be drawn.");
    return bindings;
}

Test(choose_rule, takes_the_first_that_fits) {
    expect_rule("A -> B", "A", 0, 1, NULL);
    expect_rule("A -> B", "B", 0, 0, NULL);
    expect_rule("A(x) : x > 5 -> B; A(x) : x > 1 -> C; A(x) -> D", "A(3)", 0, 2,
                "Not the first rule. Stop at the first whose condition holds.");
    expect_rule("A -> B; A(x,y) -> C", "A(3)", 0, 0, NULL);
    expect_rule("A : generation < 6 -> B; A : generation == 6 -> C", "A", 0, 2, NULL);
}

Test(choose_rule, checks_contexts_before_the_condition) {
    expect_rule("A -> X; B < A -> Y", "B+A", 0, 2, NULL);
    expect_rule("A -> X; B < A -> Y; A > B -> Z", "CA", 0, 1,
                "A context is not checked. Both the left and the right one must fit.");
    expect_rule("B(y) < A(x) : y > x -> Y", "B(5)A(3)", 0, 1,
                "The condition is tested too early. It may use variables of the context, so bind "
                "those first.");
}

Test(choose_rule, draws_among_weighted_rules) {
    expect_rule("A -> X : 1; A -> Y : 1", "A", LOW, 1, NULL);
    expect_rule(
        "A -> X : 1; A -> Y : 1", "A", HIGH, 2,
        "Weights are ignored. If the first rule that fits has one, choose_weighted decides.");
    expect_rule("A(x) -> X : 1; A(x) : x > 5 -> Y : 99", "A(3)", HIGH, 1,
                "A rule that does not fit takes part. Give it the weight 0.");
    expect_rule("B < A -> X : 1; A -> Y : 99", "BA", HIGH, 1,
                "Context does not come first. Rules with a context compete only with each other.");
    expect_rule("A(x) -> X : x - 3; A(x) -> Y : 0", "A(3)", LOW, 0, NULL);
}

Test(choose_rule, leaves_the_winners_variables) {
    Bindings bindings =
        expect_rule("B(y) < A(x) -> X : 1; C(z)B(y) < A(x) -> Y : 1", "C(1)B(2)A(3)", LOW, 1, NULL);
    suspect(
        true,
        "Another rule's variables. Trying later rules overwrites them, so fit the winner again.");
    expect_text("generation, y and x:",
                show("%g %g %g", bindings.value[0], bindings.value[1], bindings.value[2]).text,
                "6 2 3");
}
