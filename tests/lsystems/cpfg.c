/* Models for cpfg. These were written for the tests; what they should give follows from cpfg's
 * manual and source. */
#include "systems.h"

static const char *model(unsigned steps, const char *text) {
    return keep(format("Lsystem: 1\nderivation length: %u\n%s\nendlsystem\n", steps, text));
}

static void expect_word(unsigned steps, const char *text, const char *expected) {
    cr_expect_str_eq(word_of(model(steps, text)), expected, "%s\ngives %s", text,
                     word_of(model(steps, text)));
}

static Outcome run(const char *command, const char *text, const char *view) {
    write_text(scratch("in/m.l"), model(1, text));
    write_text(scratch("in/m.v"), view);
    return shell("lsystems %s in/m.l", command);
}

static void expect_lines(const char *axiom, const char *view, const char *expected) {
    Outcome outcome = run("lines", keep(format("Axiom: %s", axiom)), view);
    cr_expect_str_eq(outcome.out, expected, "%s\ngives\n%s%s", axiom, outcome.out, outcome.err);
}

Test(cpfg, expressions_are_cpfgs) {
    const char *const cases[][2] = {{"2^3^2", "64"},
                                    {"-2^2", "4"},
                                    {"7.9 % 4.9", "3"},
                                    {"5/0", "5"},
                                    {"trunc(1.7)", "2"},
                                    {"fabs(-2)*sin(30)", "1"},
                                    {"0 ? sqrt(-1) : 1 ? 2 : 3", "2"},
                                    {"1+2*3 == 7 && !0", "1"},
                                    {"Q*10+Z", "11"},
                                    {"(0.1 == 0.1) + 0", "1"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_word(1, keep(format("Axiom: A\nA --> A(%s)", cases[i][0])),
                    keep(format("A(%s)", cases[i][1])));
    expect_word(1, "Axiom: A(0.1)\nA(x) : x > 0.1 --> B", "B"); /* as a float it is a little more */
    assert_contains(complaints(model(1, "Axiom: F(1 ? sqrt(-1) : 2)")), "not finite");
}

Test(cpfg, the_first_rule_in_the_file_wins) {
    expect_word(1, "Axiom: AB\nB --> X\nA < B --> Y", "AX");
    expect_word(1, "Axiom: ABC\n* < AB > * : * --> *", "C");
    expect_word(1, "Axiom: @O(1)\nO(x) --> O(2*x)", "@O(2)");
    expect_word(1, "Axiom: AAAAAAAA\nA --> X : 1\nA --> Y : 9", "XXXXXXXX");
    expect_word(1, "seed: 0\nAxiom: AAAA\nA --> X\nA --> Y", "YXXY");
    assert_contains(complaints(model(1, "Axiom: F(ran(1))")), "random numbers are not cpfg's");
}

Test(cpfg, contexts_are_cpfgs) {
    expect_word(1, "Axiom: A[BC]A[B]\nA > [B] --> X", "A[BC]X[B]");
    expect_word(1, "Axiom: A[BC]D\nA > [B=]D --> X", "X[BC]D");
    expect_word(1, "Axiom: A[B]C\nA > B --> X", "A[B]C");
    expect_word(1, "consider: AB\nAxiom: A+[B]C\nA > B --> X", "X+[B]C");
    expect_word(1, "ring lsystem\nAxiom: ABC\nC < A --> X\nC > A --> Y", "XBY");
}

Test(cpfg, statements_and_variables) {
    expect_word(2,
                "Start: {n = 1;}\nStartEach: {\n n = n * 2;\n}\nEndEach: {n = n + 1;}\nAxiom: "
                "A(n)\nA(x) --> B(x)A(n)",
                "B(1)B(2)A(6)");
    expect_word(1, "Start: {n = 0;}\nAxiom: AAA\nA : 1 {n = n + 1; printf(\"(%d;\", n);} --> B(n)",
                "B(1)B(2)B(3)");
    expect_word(1,
                "Axiom: A(1)A(2)A(3)\nA(x) : {if (x > 1) {if (x > 2) {y = 30;} else {y = 20;}} "
                "else {y = 10;}} y > 0\n\t--> B(y)",
                "B(10)B(20)B(30)");
    expect_word(
        1,
        "Start: {a[1] = a[0] + a[2];}\nDefine: {array a[3] = {1, 3, 5};}\nAxiom: A(a[1], a[2.5])",
        "A(6,5)");
}

Test(cpfg, decomposition_and_homomorphism) {
    expect_word(0, "Axiom: A\ndecomposition\nA --> FA", "A");
    expect_word(1, "Axiom: A\ndecomposition\nA --> FA", "FA");
    expect_word(1, "Axiom: A\ndecomposition\nmaximum depth: 3\nA --> FA", "FFFA");
    cr_expect_str_eq(lines_of(model(1, "Axiom: @vv\nhomomorphism\nv --> F(2)")), "0 0 0>0 2 0 w1;");
    expect_word(3, "Axiom: A?P(9,9)?U(9,9,9)\nA > ?P(x,y) : y < 2 --> IA\nhomomorphism\nI --> F",
                "IIA?P(0,2)?U(0,0,-1)");
}

Test(cpfg, the_turtle_is_cpfgs) {
    expect_lines("/(90)&(90)F", "", "0 0 0 1 0 0 0 1\n");
    expect_lines("+g<$'G", "angle factor: 4\n", "-1 0 0 -2 0 0 0 1\n");
    expect_lines("#F[@D(2)#(3)F]!!F", "initial line width: 2\nline width increment: 0.5\n",
                 "0 0 0 0 1 0 0 2.5\n0 1 0 0 3 0 1 6\n0 1 0 0 2 0 0 1.5\n");
    expect_lines("fF", "tropism direction: 2,0,0\ninitial elasticity: 0.5\n",
                 "0 1 0 0.5 1.8660254038 0 0 1\n");
    expect_lines("@Ts(1,0.5)F", "tropism: T: 1 0 0\n", "0 0 0 0.4794255386 0.8775825619 0 0 1\n");
    expect_lines("@R(0,0,1,0,1,0)&(90)F", "", "0 0 0 0 1 0 0 1\n");
    expect_lines("X\nX --> F%F", "interpretation past %: off\n", "0 0 0 0 1 0 0 1\n");
    const Drawing *drawing =
        &scene_of(model(0, "Axiom: {f+(90)g+(90)F+(90)GF}{GG+(90)G}"), GROW_LINES)->plant.drawing;
    cr_expect(drawing->polygon_count == 1 && drawing->polygons[0].count == 3 &&
              drawing->corners.items[0].y == 1);
}

Test(cpfg, a_surface_is_an_organ_that_moves_the_turtle) {
    write_text(scratch("in/leaf.s"),
               keep(format("-1 1 0 4 0 0\nCONTACT POINT X: 0 Y: 0 Z: 0\nEND POINT X: 0 Y: 4 Z: "
                           "0\nHEADING X: 0 Y: 1 Z: 0\nUP X: 0 Y: 0 Z: -1\n"
                           "SIZE: 4\nblade\nBL: ~ B: ~ BR: ~\n%s",
                           times_over("-1 0 0  -1 4 0  1 4 0  1 0 0\n", 4))));
    expect_lines("~L(3)F", "surface: L leaf.s 2\n", "0 6 0 0 7 0 0 1\n");
    assert_contains(run("check", "Axiom: F~L", "surface: L gone.s 2\n").err, "cannot read gone.s");
}

Test(cpfg, the_preprocessor) {
    expect_word(0,
                "#define N 2\n#define sq(x) ((x)*(x)) // square\n#define TWO A(sq(N + 1)) \\\n "
                "B(N)\nAxiom: TWO/* C\n */ NN F//F",
                "A(9)B(2)NNF");
    expect_word(0,
                "#define A A+\n#define X 0\n#if X || !defined(A)\nAxiom: B\n#elif 1\n#ifndef "
                "X\nAxiom: C\n#else\nAxiom: A\n#endif\n#endif",
                "A+");
    write_text(scratch("in/more/n.h"), "#define N 7\n");
    cr_expect_str_eq(run("derive", "#include \"more/n.h\"\nAxiom: A(N)", "").out, "A(7)\n");
    expect_lines("+F", "#define A 90\nangle increment: A /* degrees */\n", "0 0 0 -1 0 0 0 1\n");
    assert_contains(run("check", "Axiom: F", "\nangle increment: wide\n").err,
                    "m.v:2: cannot make out");
}

Test(cpfg, macros_have_limits) {
    Text doubling = {0}, chain = {0};
    for (int i = 0; i < 60; i++) {
        if (i < 40)
            text_printf(&doubling, "#define M%d M%d M%d\n", i, i + 1, i + 1);
        text_printf(&chain, "#define M%d M%d\n", i, i + 1);
    }
    assert_contains(
        complaints(model(1, keep(format("%s#define M40\nAxiom: M0", keep(text_take(&doubling)))))),
        "more than the limit of 8 MB");
    assert_contains(complaints(model(1, keep(format("%sAxiom: M0", keep(text_take(&chain)))))),
                    "deeper than the limit of 50");
    assert_contains(run("check", "#include \"m.l\"", "").err, "at most 16 files");
}

Test(cpfg, a_model_stays_in_its_folder_and_runs_nothing) {
    write_text(scratch("secret"), "Axiom: F\n");
    assert_status(shell("mkdir -p in && ln -s ../secret in/link && mkfifo in/pipe"), 0);
    const char *const names[] = {"../secret", "../none", scratch("secret"), "link"};
    for (size_t i = 0; i < 4; i++)
        assert_contains(run("check", keep(format("#include \"%s\"", names[i])), "").err,
                        "outside the model's folder");
    assert_contains(run("check", "#include \"pipe\"", "").err, "not an ordinary file");
    assert_contains(run("check", "Axiom: F", "surface: L ../secret 1\n").err,
                    "outside the model's folder");
    assert_contains(run("lines", "Axiom: F@S(\"touch ran\")", "").err, "never run");
    assert_status(shell("test ! -e ran -a ! -e in/ran"), 0);
}

Test(cpfg, what_is_missing_is_named) {
    const char *const cases[][2] = {
        {"Axiom: F?E(1)", "t:3:1: this model needs an outside program"},
        {"Axiom: ?(2,1)F$", "sub-L-systems"},
        {"Axiom: F(func(1, 0))", "the function func"},
        {"Start: {while (1) {n = 1;}}\nAxiom: F", "while loops"},
        {"Axiom: F@GsF", "warning: this model uses smooth tubes"},
        {"Axiom: F@K", "@K is no command"},
        {"Axiom: F~L", "no surface L"},
        {"Axiom: +F", "no view file"},
        {"Axiom: F\ndecomposition\nA < F --> G", "contexts in decomposition"},
        {"Start: {n = 0;}\nAxiom: F\ndecomposition\nF : 1 {n = n + 1;} --> F(n)",
         "whose order is not cpfg's"},
        {"Axiom: F\nF -> FF", "t:4:1: this is no rule"},
        {"Axiom: F(y)", "`y` has no value"},
        {"/* open\nAxiom: F", "never closed"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_contains(complaints(model(1, cases[i][0])), cases[i][1]);
}
