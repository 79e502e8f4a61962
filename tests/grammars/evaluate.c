#include "lab/grammars/grammars.h"
#include "tests/harness/check_modules.h"

TestSuite(evaluate, .init = guard_begin, .fini = guard_end);

static double value_of(const char *text) {
    const Rule *rule = rule_from(show("A(x,y) : %s -> A", text).text);
    calling("evaluate(the postfix of %s, {generation 4, x 7, y 2})", text);
    return evaluate(rule->condition, (double[]){4, 7, 2});
}

Test(evaluate, pushes_numbers_and_variables) {
    expect_number(value_of("2.5"), 2.5);
    expect_number(value_of("y"), 2);
    expect_number(value_of("x"), 7);
    expect_number(value_of("generation"), 4);
}

Test(evaluate, does_arithmetic) {
    expect_number(value_of("x + y"), 9);
    expect_number(value_of("x * y"), 14);
    expect_number(value_of("x - y"), 5);
    expect_number(value_of("x / y"), 3.5);
    expect_number(value_of("x ^ y"), 49);
    expect_number(value_of("-x"), -7);
    expect_number(value_of("(x - y) * 3 - -y ^ 2"), 19);
}

Test(evaluate, compares_and_combines) {
    const char *const signs[] = {"<", "<=", ">", ">=", "==", "!="};
    const char *const results[] = {"100", "110", "001", "011", "010", "101"};
    for (int i = 0; i < 6; i++)
        for (int k = 0; k < 3; k++)
            expect_number(value_of(show("%d %s 2", k + 1, signs[i]).text), results[i][k] - '0');
    expect_number(value_of("0.5 && 2"), 1);
    expect_number(value_of("x && 0"), 0);
    expect_number(value_of("0 || -x"), 1);
    expect_number(value_of("0 || 0"), 0);
    expect_number(value_of("!0.5 + 2 * !0"), 2);
    expect_number(value_of("1 && 1"), 1);
    expect_number(value_of("0 && 1"), 0);
    expect_number(value_of("x && 0.25"), 1);
    expect_number(value_of("1 || 0"), 1);
    expect_number(value_of("0.5 || 0"), 1);
    expect_number(value_of("!1"), 0);
    const char *const inner[] = {"0 || 3", "3 || 0", "0 && 3", "3 && 0", "!3", "3 < 2"};
    for (int i = 0; i < 6; i++)
        expect_number(value_of(show("x - (%s)", inner[i]).text), i < 2 ? 6 : 7);
}

Test(evaluate, calls_functions) {
    expect_number(value_of("sqrt(x + y)"), 3);
    expect_number(value_of("mod(x, y)"), 1);
}

Test(evaluate, copes_with_a_deep_stack_and_with_zero) {
    Shown text = {""};
    for (int i = 0; i < 160; i++)
        show_more(&text, i < 80 ? "1+(" : i == 80 ? "1)" : ")");
    expect_number(value_of(text.text), 81);
    expect_number(value_of("x / 0"), INFINITY);
}
