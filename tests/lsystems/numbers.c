/* Numbers are printed as printf would print them, only sooner. */
#include "systems.h"

#include "lab/given/random.h"
#include "lsystems/cli/numbers.h"

static void expect_as_printf(double number) {
    char actual[NUMBER_ROOM], expected[NUMBER_ROOM] = "";
    for (int digits = 15; digits <= 17 && (digits == 15 || strtod(expected, NULL) != number);
         digits++)
        snprintf(expected, sizeof expected, "%.*g", digits, number);
    size_t length = write_exact(actual, number);
    if (!equal(actual, expected) || length != strlen(expected))
        cr_assert_fail("%a is written %s, not %s", number, actual, expected);
}

Test(numbers, the_shortest_exact_form_is_printfs) {
    Random random = {1};
    for (int i = 0; i < 100000; i++) {
        double scale = pow(10, i % 36 - 18), some = random_signed(&random);
        expect_as_printf(some * scale);
        expect_as_printf((round(some * 1e4) + 0.5) / 1e3 * scale);
        expect_as_printf((float)some * scale);
    }
    for (int exponent = -60; exponent <= 60; exponent++) {
        const double edges[] = {ldexp(1, exponent), ldexp(3, exponent), pow(10, exponent)};
        for (size_t i = 0; i < 3; i++) {
            expect_as_printf(edges[i]);
            expect_as_printf(nextafter(edges[i], 0));
            expect_as_printf(nextafter(edges[i], INFINITY));
        }
    }
}

Test(numbers, a_long_word_is_printed_whole) {
    const char *text = "iterations: 5000\naxiom: A(0)\nA(n) -> F(n / 8, -n)+A(n + 1)\n";
    write_text(scratch("t"), text);
    cr_expect_str_eq(shell("lsystems derive t").out, keep(format("%s\n", word_of(text))));
    cr_expect_str_eq(shell("lsystems derive t --from 2 --count 2").out, "F(0.125,-1)+\n");
}
