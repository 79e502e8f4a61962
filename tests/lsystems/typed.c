/* Files as people type and save them give what the clean file gives. */
#include "systems.h"

static void expect_same(const char *clean, const char *const *typed, size_t count) {
    const char *word = word_of(clean), *lines = lines_of(clean);
    cr_assert_gt(strlen(lines), 0);
    for (size_t i = 0; i < count; i++) {
        cr_expect_str_eq(word_of(typed[i]), word, "%s\ngives %s", typed[i], word_of(typed[i]));
        cr_expect_str_eq(lines_of(typed[i]), lines, "%s\ndraws otherwise", typed[i]);
    }
}

#define HEAD "iterations: 2\nangle: 12.5\naxiom: X\n"
#define RULES "X -> F[-X]^X\nF -> FF\n"

Test(typed, arrows_and_signs) {
    const char *const typed[] = {HEAD "X=F[-X]^X\nF=FF",           HEAD "X = F[-X]^X\nF = FF\n",
                                 HEAD "X->F[-X]^X\nF->FF\n",       HEAD "X --> F[-X]^X\nF ==> FF\n",
                                 HEAD "X => F[-X]^X\nF=>FF\n",     HEAD "X ::= F[-X]^X\nF := FF\n",
                                 HEAD "X → F[−X]∧X\nF ⟶ FF\n",     HEAD "X ↦ F[–X]ˆX\nF ⇒ FF\n",
                                 HEAD "X –> F[—X]＾X\nF - > FF\n", HEAD "X \uf0e0 F[‐X]^X\nF: FF\n",
                                 HEAD "𝑋 → 𝐹［－𝑋］^𝑋\nF -> FF\n"};
    expect_same(HEAD RULES, typed, sizeof typed / sizeof *typed);
}

Test(typed, spaces_quotes_and_remarks) {
    const char *const typed[] = {
        "  iterations :\t2  \n  angle\u00a0:\u00a012.5\n  axiom : X\n  X  ->  F [ - X ] ^ X\n  F "
        "-> F\u200bF\n",
        "iterations: \"2\"\nangle: '12.5'\naxiom: “X”\n\"X\" -> \"F[-X]^X\",\n‘F’ -> ‘FF’;\n",
        "// A plant\n" HEAD "X -> F[-X]^X /* grows */\nF -> FF# doubles\n\n\n# the end",
        "iterations: 2\rangle: 12.5\raxiom: X\rX -> F[-X]^X\rF -> FF\r",
        "iterations: 2\r\r\nangle: 12.5\r\naxiom: X\n" RULES "\x1a"};
    expect_same(HEAD RULES, typed, sizeof typed / sizeof *typed);
}

Test(typed, keys_and_numbers) {
    const char *const typed[] = {
        "ITERATIONS: 2\nAngle: 12,5\nAXIOM: X\n" RULES,
        "Generations = 2,0\nangle = 12.5°\nstart = X\n" RULES,
        "n: 2\nangle: 12.5 degrees\naxiom: X\n" RULES,
        "iterations 2\nangle 25 / 2\naxiom X\n" RULES,
        "iterations: 2\nRight angle: 12.5º\nup-angle: 1.25e1\naxiom: X\n" RULES,
        RULES "define: half = 0,5\naxiom: X\nangle: 25 * half\niterations: 2"};
    expect_same(HEAD RULES, typed, sizeof typed / sizeof *typed);
}

Test(typed, other_notations) {
    const char *const typed[] = {
        "A little plant\n\n" HEAD RULES,
        "Figure 3: my plant\n" HEAD RULES,
        "A title\nname: Another\n" HEAD RULES,
        "Start here\n" HEAD RULES,
        "Draw X twice\n" HEAD RULES,
        "Fern (n=3)\n" HEAD RULES,
        HEAD "Rule 1: X -> F[-X]^X // grows a branch\nrule2: F -> FF ; doubles\n",
        HEAD "1. X -> F[-X]^X\n2) F -> FF\n",
        "n=2, δ=12.5◦\nω : X\np₁ : X → F[-X]^X\np2 : F : * → FF\n",
        "n=2,δ=12.5°\nX\nX→F[-X]^X\nF→FF\n",
        "n = 2; angle = 12,5\nw: X\n* < X > * -> F[-X]^X, F -> FF\n",
        "variables : X F\nconstants : − ^ [ ]\nstart : X\nrules : (X → F[−X]^X), (F → FF)\nangle : "
        "12.5°\nn : 2\n",
        "axiom : X\nrules : (X → F[−X]^X),\n        (F → FF)\nangle : 12.5°\nn : 2\n",
        HEAD "rules:\n  X -> F[-X]^X\n  F -> FF\n",
        HEAD "X -> F[\n   -X]  # so far\n\t^X\nF ->\n  FF\n"};
    expect_same(HEAD RULES, typed, sizeof typed / sizeof *typed);
}

Test(typed, parameters_weights_and_vectors) {
    const char *const typed[] = {
        "n = 3\n#define r 0.5 /* ratio */\ntropism: (1, -0.5, 0)\nsusceptibility: 0.2\nω : A(4)\n"
        "p1 : A(x) : x ≥ 2 → F(x∗r)A(x−1) : 0,25\np2 : A(x) : x ≥ 2 → F(x×2)A(x ** 1) : .75\n",
        "n = 3\ndefine r = 1/2\ntropism: 1 −0,5 0\nsusceptibility: 0,2\naxiom: A( 4 )\n"
        "A(x) : x >= 2 = F(x*r)A(x-1) : 1\nA(x) : x >= 2 -> F(x·2)A(x) : 3\n",
        "n = 3\ndefine: r = .5\ntropism: [1; -0,5; 0]\nsusceptibility: 0.2\naxiom: A(4)\n"
        "A(x) : x >= 2 & 1 = 1 -> F(x*r)A(x-1) : r / 2\nA(x) : x >= 2 -> F(x*2)A(x) : 0.75\n"};
    expect_same(
        "iterations: 3\ndefine: r = 0.5\ntropism: 1 -0.5 0\nsusceptibility: 0.2\naxiom: A(4)\n"
        "A(x) : x >= 2 -> F(x*r)A(x-1) : 1\nA(x) : x >= 2 -> F(x*2)A(x) : 3\n",
        typed, sizeof typed / sizeof *typed);
    cr_expect_str_eq(word_of("axiom: FFFF\nF (0.5) -> A\nF (.5) -> B\n"), "BAAB");
}

Test(typed, signs_that_are_also_symbols) {
    cr_expect_str_eq(word_of("axiom: +-\n+ -> -\n- -> +\n"), "-+");
    cr_expect_str_eq(word_of("axiom: -X\n-->+\nX=F->F\n"), "+F->F");
    cr_expect_str_eq(word_of("axiom: X\nX -> F+\n  F>X->\n"), "F+F>X->");
    cr_expect_str_eq(word_of("axiom: <>n!\n< -> a\n> -> b\nn = FF\n!=c\n"), "abFFc");
    cr_expect_str_eq(word_of("axiom: X\nturtle: lattice\nX -> F/*F*/F\n"), "F/*F*/F");
    cr_expect_str_eq(word_of("axiom: 01\n0 -> 1,1 -> 0\n"), "10");
    cr_expect_str_eq(word_of("axiom: AB\nA -> ε\nB -> ['F']\n"), "['F']");
    cr_expect_str_eq(
        system_of("name: Plant #3 – “mine” # remark\naxiom: F\n")->settings[KEY_NAME].text,
        "Plant #3 – “mine”");
}

Test(typed, what_is_ambiguous_is_refused) {
    assert_contains(complaints("axiom: F\nheading: 22,5\n"),
                    "t:2:12: this comma could be a decimal comma");
    assert_contains(complaints("axiom: F\nF=FX\nX=>F\n"), "t:3:2: `=>` could be an arrow");
    assert_contains(complaints("axiom: F\nF -> F+\nF-F\n"), "t:3:1: this is neither");
    assert_contains(complaints("Fern\nF -> FF\n"), "there is no axiom");
}

/* The reader looks behind a separator for a digit, and here nothing is behind it. */
Test(typed, a_file_may_start_with_a_separator) {
    const char *const typed[] = {"; A plant\n" HEAD RULES, ",12 trees\n" HEAD RULES};
    expect_same(HEAD RULES, typed, sizeof typed / sizeof *typed);
}

Test(typed, encodings) {
    write_text(scratch("clean"), "name: Fougère – 1\nangle: 30°\naxiom: F–F\n");
    const char *const savers[] = {"cat",
                                  "iconv -f UTF-8 -t UTF-16",
                                  "iconv -f UTF-8 -t UTF-16BE",
                                  "iconv -f UTF-8 -t UTF-16LE",
                                  "iconv -f UTF-8 -t UTF-32",
                                  "iconv -f UTF-8 -t WINDOWS-1252",
                                  "{ printf '\\357\\273\\277'; sed 's/$/\\r/'; }"};
    for (size_t i = 0; i < sizeof savers / sizeof *savers; i++) {
        Outcome outcome = shell(
            "%s < clean > saved && lsystems stats saved && lsystems lines - < saved", savers[i]);
        assert_contains(outcome.out, "name: Fougère – 1\n");
        assert_contains(outcome.out, "0 1 0 0.5 1.866025404 0 0 1\n");
    }
    assert_contains(shell("head -c 100 \"$ROOT/build/bin/lsystems\" | lsystems check -").err,
                    "not a plain text file");
}
