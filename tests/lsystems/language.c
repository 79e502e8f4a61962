/* What the rules and the turtle mean, from file to word and to lines. */
#include "systems.h"

Test(language, expressions) {
    const char *const cases[][2] = {{"2^3^2", "512"},
                                    {"-2^2", "-4"},
                                    {"2^-1", "0.5"},
                                    {"1-2-3", "-4"},
                                    {"8/4/2", "1"},
                                    {"1+2*3", "7"},
                                    {"1<2==1", "1"},
                                    {"0&&0||1", "1"},
                                    {"!0+1", "2"},
                                    {"sin(30)+cos(90)", "0.5"},
                                    {"atan2(1,1)+asin(1)", "135"},
                                    {"max(1,min(5,3))", "3"},
                                    {"mod(7,4)*abs(-1)*floor(1.9)", "3"},
                                    {"pi", "3.14159"},
                                    {"1e2", "100"},
                                    {"generation", "0"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_expect_str_eq(word_of(keep(format("axiom: A(%s)", cases[i][0]))),
                         keep(format("A(%s)", cases[i][1])), "%s", cases[i][0]);
}

Test(language, rules) {
    cr_expect_str_eq(word_of("iterations: 3\naxiom: A\nA -> F(generation)A"), "F(1)F(2)F(3)A");
    cr_expect_str_eq(word_of("axiom: AA(1)A(1,2)\nA(x) -> B(x)"), "AB(1)A(1,2)");
    cr_expect_str_eq(word_of("axiom: AB\nB -> X\nA < B -> Y"), "AY");
    cr_expect_str_eq(word_of("axiom: ABC[DE][SG[HI[JK]L]MNO]\nBC < S > G[H]M -> X"),
                     "ABC[DE][XG[HI[JK]L]MNO]");
    cr_expect_str_eq(word_of("ignore: a-c +\naxiom: A(2)b+B(3)\nA(x) < B(y) : x < y -> B(x*y)"),
                     "A(2)b+B(6)");
    cr_expect_str_eq(word_of("iterations: 2\naxiom: F[AF[F]]F\nA -> %"), "F[]F");
    cr_expect_str_eq(word_of("define: x = 5\naxiom: A(1)\nA(x) -> A(x)"), "A(1)");
    cr_expect_str_eq(word_of("rewriting: sequential\niterations: 2\naxiom: AAA\nA -> B"), "BAB");
}

/* This word is what the seed gives on every platform, and in every release. */
Test(language, a_seed_is_a_promise) {
    const char *rules = "axiom: AAAAAAAAAAAAAAAA\nA -> x : 1\nA -> y : 2\nA -> z : 1\nseed: ";
    cr_expect_str_eq(word_of(keep(format("%s0", rules))), "zyxzxyxzxzyzyyyy");
    cr_expect_str_neq(word_of(keep(format("%s18446744073709551615", rules))),
                      word_of(keep(format("%s0", rules))));
}

Test(language, interpretation_only_draws) {
    const char *text =
        "iterations: 2\naxiom: A\nA -> AB\ninterpretation:\nA -> F\nB -> +F(2)\nF -> FF";
    cr_expect_str_eq(word_of(text), "ABB");
    cr_expect_str_eq(lines_of(text), "0 0 0>0 1 0 w1;0 1 0>-2 1 0 w1;-2 1 0>-2 -1 0 w1;");
}

Test(language, turtle_keys) {
    cr_expect_str_eq(lines_of("heading: 0 -3\nstep: 2\nwidth: 4\naxiom: F+F"),
                     "0 0 0>0 -2 0 w4;0 -2 0>2 -2 0 w4;");
    cr_expect_str_eq(lines_of("euler: 0 90 0\naxiom: F"), "0 0 0>0 0 -1 w1;");
    cr_expect_str_eq(lines_of("draw: A-C\nnarrowing: 0.5\naxiom: Ff[!B]|!(3)C"),
                     "0 1 0>0 2 0 w0.5;0 1 0>0 0 0 w3;");
    cr_expect_str_eq(lines_of("heading: 0\naxiom: $+F"), "0 0 0>0 0 -1 w1;");
    cr_expect_str_eq(lines_of("heading: 0\ntropism: 0 -2 0\nsusceptibility: pi / 4\naxiom: FF"),
                     "0 0 0>1 0 0 w1;1 0 0>1 -1 0 w1;");
    cr_expect_str_eq(lines_of("turtle: lattice\naxiom: +F/F"), "0 0 0>1 1 0 w1;1 1 0>2 1 0 w1;");
    cr_expect_str_eq(lines_of("revolve: 180\naxiom: F-F"),
                     "0 0 0>0 1 0 w1;0 1 0>1 1 0 w1;0 1 0>-1 1 0 w1;");
    cr_expect_str_eq(lines_of("thickness: pipe\npipe_exponent: 1\naxiom: F[+F]F"),
                     "0 0 0>0 1 0 w2;0 1 0>-1 1 0 w1;0 1 0>0 2 0 w1;");
    cr_expect_str_eq(lines_of("thickness: age\niterations: 2\naxiom: A\nA -> FA"),
                     "0 0 0>0 1 0 w1;0 1 0>0 2 0 w0.7;");
    cr_expect_str_eq(lines_of("thickness: depth\naxiom: [[F]]"), "0 0 0>0 1 0 w0.49;");
    cr_expect_str_eq(lines_of("thickness: position\ntaper: 1\naxiom: FF"),
                     "0 0 0>0 1 0 w1;0 1 0>0 2 0 w0.5;");
    cr_expect_str_neq(lines_of("jitter_angle: 9\naxiom: +F"),
                      lines_of("jitter_angle: 9\nseed: 1\naxiom: +F"));
    const Drawing *drawing = &scene_of("leaf: L\naxiom: '(3){f+f+f}L", GROW_LINES)->plant.drawing;
    cr_expect(drawing->polygon_count == 1 && drawing->polygons[0].count == 4 &&
              drawing->leaf_count == 1 && drawing->leaves[0].colour == 3);
}

Test(language, errors_have_a_place_and_a_caret) {
    cr_expect_str_eq(complaints("axiom: F\nF → F[F][+F\n"),
                     "t:2:9: this `[` is never closed; add a `]`\n  F → F[F][+F\n          ^\n");
    const char *const cases[][2] = {
        {"axiom: F]", "t:1:9: this `]` closes nothing"},
        {"axiom: F\nF -> {F(1)", "t:2:6: this `{` is never closed"},
        {"axiom: A(1)\nA(x) -> A(y)", "t:2:11: `y` has no value here"},
        {"axiom: F\nitrations: 3",
         "t:2:1: there is no key `itrations`; did you mean `iterations`?"},
        {"axiom: F\nratio = 3", "t:2:1: there is no key `ratio`"},
        {"axiom: F\nF -> A\n\nF -> B", "t:4:1: F already has a rule, in line 2"},
        {"iterations: 2\naxiom: F(1)\nF(x) -> F(1/(x-1))",
         "t:3:1: in generation 1 this gives a value that is not finite"},
        {"axiom: F(sqrt(-1))", "t:1:8: in generation 0"},
        {"axiom: F\nangle: 1/0", "t:2:8: this is not a finite number"},
        {"axiom: F(1e308)F(1e308)", "not finite"},
        {"axiom: F\nF < -> F", "t:2:1: before the arrow stand the symbols"},
        {"axiom: F(1", "t:1:9: this `(` is never closed"},
        {"axiom: F(2x)", "t:1:11: expected an operator"},
        {"axiom: Fé", "t:1:9: this character cannot be a symbol"},
        {"axiom: F\nangle: 1\nangle: 2", "t:3:1: `angle` is already set in line 2"},
        {"axiom: F\niterations: 1.5", "takes a whole number"},
        {"axiom: F\ntropism: 1 2", "takes three numbers"},
        {"axiom: F\nheading: 0 0 0", "cannot be all zeros"},
        {"axiom: F\nthickness: fat", "is one of: turtle depth"},
        {"axiom: F\nF -> F : -1", "cannot be negative"},
        {"axiom: F\n-> F", "t:2:1: the symbol that this rule rewrites is missing"},
        {"axiom: F\nF(x,x) -> F", "two parameters of this name"},
        {"axiom: F\ncolours: #12", "takes up to 256 colours"},
        {"axiom:\n", "the axiom is empty"},
        {"", "t:1:1: there is no axiom"},
        {"forest: fren", "fren: there is no such file or example; did you mean `fern`?"},
        {"forest: forest", "not of forests"},
        {"axiom: F\n\033[2J: x", "\\x1b[2J"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_contains(complaints(cases[i][0]), cases[i][1]);
}

Test(language, warnings) {
    assert_contains(complaints("axiom: F(1)\nF(x) -> F(x,5)"),
                    "t:2:1: warning: F is used with 1 and with 2 parameters");
    assert_contains(complaints("axiom: F\nx -> F"),
                    "t:2:1: warning: this rule can never fire: no word has a x");
    assert_contains(complaints("axiom: F(1)\nF(x) -> F(x)\nF(x) : x > 1 -> G"),
                    "t:3:1: warning: this rule can never fire, because the one in line 2");
    assert_contains(complaints("ignore: A\naxiom: AF\nA < F -> G"),
                    "the A of its context is ignored");
    assert_contains(complaints("axiom: A\nA -> AB"), "warning: nothing is drawn");
    cr_expect_str_empty(complaints("axiom: AFB+(3)+\nA -> [\nB -> ]"));
}
