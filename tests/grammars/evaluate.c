#include "lab/grammars/grammars.h"
#include "tests/harness/check_modules.h"

TestSuite(evaluate, .init = guard_begin, .fini = guard_end);

static const char SWAPPED[] =
    "The operands are swapped. The value that comes off the stack first is the right operand.";

static double value_of(const char *text) {
    const Rule *rule = rule_from(show("A(x,y) : %s -> A", text).text);
    calling("evaluate(the postfix of %s, {generation 4, x 7, y 2})", text);
    return evaluate(rule->condition, (double[]){4, 7, 2});
}

static void expect_value(const char *text, double expected, double if_swapped) {
    double actual = value_of(text);
    suspect(near(actual, if_swapped), SWAPPED);
    expect_number(actual, expected);
}

Test(evaluate, pushes_numbers_and_variables) {
    expect_number(value_of("2.5"), 2.5);
    double actual = value_of("y");
    suspect(actual != 2, "The variable is not looked up. `variable` is an index into `variables`.");
    expect_number(actual, 2);
    expect_number(value_of("x"), 7);
    expect_number(value_of("generation"), 4);
}

Test(evaluate, does_arithmetic) {
    expect_number(value_of("x + y"), 9);
    expect_number(value_of("x * y"), 14);
    expect_value("x - y", 5, -5);
    expect_value("x / y", 3.5, 2.0 / 7);
    expect_value("x ^ y", 49, 128);
    expect_number(value_of("-x"), -7);
    expect_number(value_of("(x - y) * 3 - -y ^ 2"), 19);
}

Test(evaluate, compares_and_combines) {
    const char *const signs[] = {"<", "<=", ">", ">=", "==", "!="};
    const char *const results[] = {"100", "110", "001", "011", "010", "101"};
    for (int i = 0; i < 6; i++)
        for (int k = 0; k < 3; k++)
            expect_number(value_of(show("%d %s 2", k + 1, signs[i]).text), results[i][k] - '0');
    double actual = value_of("0.5 && 2");
    suspect(true, "Truth is not just 1. Any value but 0 is true, and the result is 1 or 0.");
    expect_number(actual, 1);
    expect_number(value_of("x && 0"), 0);
    expect_number(value_of("0 || -x"), 1);
    expect_number(value_of("0 || 0"), 0);
    expect_number(value_of("!0.5 + 2 * !0"), 2);
}

Test(evaluate, calls_functions) {
    expect_number(value_of("sqrt(x + y)"), 3);
    expect_value("mod(x, y)", 1, 2);
}

Test(evaluate, copes_with_a_deep_stack_and_with_zero) {
    Shown text = {""};
    for (int i = 0; i < 160; i++)
        show_more(&text, i < 80 ? "1+(" : i == 80 ? "1)" : ")");
    expect_number(value_of(text.text), 81);
    expect_number(value_of("x / 0"), INFINITY);
}
