#include "lab/grammars/grammars.h"
#include "tests/harness/check_modules.h"

TestSuite(parameters, .init = guard_begin, .fini = guard_end);

static bool try_binding(const char *text, size_t index, Pattern pattern, Bindings *bindings) {
    calling("bind_module(%s, %zu, {'%c', count %zu, first_variable %zu}, bindings)", text, index,
            pattern.symbol, pattern.count, pattern.first_variable);
    return bind_module(word_from(text), index, pattern, bindings);
}

static void expect_bindings(const Bindings *bindings, const char *expected) {
    const double *value = bindings->value;
    expect_text("The first five values of `bindings`:",
                show("%g %g %g %g %g", value[0], value[1], value[2], value[3], value[4]).text,
                expected);
}

Test(parameters, binds_a_module_that_fits) {
    Bindings bindings = {{9, 9, 9, 9, 9}};
    expect_bool(try_binding("B(1)A(5,6)", 1, (Pattern){'A', 2, 2}, &bindings), true);
    expect_bindings(&bindings, "9 9 5 6 9");
    expect_bool(try_binding("A", 0, (Pattern){'A', 0, 1}, &bindings), true);
    expect_bool(try_binding("A(7)", 0, (Pattern){'A', 1, 4}, &bindings), true);
    expect_bindings(&bindings, "9 9 5 6 7");
}

Test(parameters, refuses_a_module_that_does_not_fit) {
    Bindings bindings = {{9, 9, 9, 9, 9}};
    expect_bool(try_binding("B(5)", 0, (Pattern){'A', 1, 1}, &bindings), false);
    expect_bool(try_binding("A(5,6)", 0, (Pattern){'A', 1, 1}, &bindings), false);
    expect_bool(try_binding("A(5)B(1)", 0, (Pattern){'A', 2, 1}, &bindings), false);
    expect_bool(try_binding("A(5)", 0, (Pattern){'A', 0, 1}, &bindings), false);
    expect_bindings(&bindings, "9 9 9 9 9");
    expect_bool(try_binding("A(5)", 0, (Pattern){'A', 1, 1}, &bindings), true);
}

Test(parameters, tests_the_condition) {
    const struct {
        const char *rule;
        bool holds;
    } cases[] = {{"A(x) : x > 2 -> B", true}, {"A(x) : x > 3 -> B", false},
                 {"A(x) -> B", true},         {"A -> B", true},
                 {"A(x) : x - 2 -> B", true}, {"A(x) : x - 3 -> B", false},
                 {"A(x) : x -> B", true},     {"A(x) : x - 3.5 -> B", true}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        calling("condition_holds(%s, {x 3})", cases[i].rule);
        expect_bool(condition_holds(rule_from(cases[i].rule), &(Bindings){{0, 3}}), cases[i].holds);
    }
}

static Status try_producing(const char *rule, Word *out) {
    calling("produce(%s, {x 3, y 4}, old_birth 1, new_birth 5, out)", rule);
    return produce(rule_from(rule), &(Bindings){{5, 3, 4}}, 1, 5, out);
}

Test(parameters, produces_the_successor) {
    Word *out = word_from("Z");
    expect_status(try_producing("A(x,y) -> F(x*2)[+B(y,x+y)]", out), STATUS_OK);
    expect_modules(out, "ZF(6)[+B(4,7)]");
    out = word_from("");
    expect_status(try_producing("A(x,y) -> BA(x)", out), STATUS_OK);
    expect_modules(out, "B@5A(3)@1");
    out = word_from("");
    expect_status(try_producing("B(x,y) -> BAB(y)", out), STATUS_OK);
    expect_modules(out, "B@1A@5B(4)@1");
}

Test(parameters, reports_trouble) {
    expect_status(try_producing("A(x,y) -> F(1,x/0)", word_from("")), STATUS_NOT_FINITE);
    expect_status(try_producing("A(x,y) -> F(sqrt(-x))", word_from("")), STATUS_NOT_FINITE);
    Word *full = word_from("");
    full->limit = 2;
    expect_status(try_producing("A(x,y) -> FFF", full), STATUS_NO_MEMORY);
}
