#include "support/cases.h"

TestSuite(rewriting, .init = guard_begin, .fini = guard_end);

Test(rewriting, finds_the_end_of_a_branch) {
    const size_t cases[][2] = {{0, 9}, {1, 9}, {2, 7}, {3, 7}, {4, 5}, {7, 7}, {9, 9}};
    for (size_t i = 0; i < 7; i++) {
        calling("end_of_cut(A[B[C]D]E, %zu)", cases[i][0]);
        expect_count(NULL, end_of_cut(modules("A[B[C]D]E"), cases[i][0]), cases[i][1]);
    }
}

static void expect_pass(const char *word, const char *text, bool is_step, const char *expected,
                        size_t applied) {
    Rewriter *rewriter = new_rewriter();
    Word *out = modules("");
    calling("rewrite_all(%s, {%s}, %s, rewriter, out)\nin generation 5; K is an organ", word, text,
            is_step ? "true" : "false");
    expect_status(rewrite_all(modules(word), rules(text), is_step, rewriter, out), STATUS_OK);
    expect_modules_as(out, expected);
    expect_count("rewriter->applied:", rewriter->applied, applied);
}

Test(rewriting, replaces_whole_predecessors) {
    expect_pass("AAAAA", "AA -> B", true, "BBA", 2);
    expect_pass("XA(1)B(2)CY", "A(x)B(y)C -> D(x + y)", true, "XD(3)Y", 1);
    expect_pass("XY", "A -> B", true, "XY", 0);
    expect_pass("A(3)", "A(x) : 1 {y = x * x} -> B(y)", true, "B(9)", 1);
    expect_pass("B(1,2,3)", "B(w,h,d) -> repeat y {2: T}", true, "[@5@@5m(0,0,0)@5T(1,2,3)@5]@5",
                1);
}

Test(rewriting, only_a_step_cuts_and_gives_new_births) {
    expect_pass("A@2B@3C@4", "AB -> AD", true, "A@2D@5C@4", 1);
    expect_pass("A@2B@3C@4", "AB -> AD", false, "A@2D@2C@4", 1);
    expect_pass("[A%A[A]A]A%A", "A -> B", true, "[B]B", 2);
    expect_pass("[%A]", "A -> B", false, "[%B]", 1);
}

Test(rewriting, leaves_the_letters_of_a_command_alone) {
    expect_pass("~KK@DiD", "K -> X ; D -> Y ; i -> Z", true, "~KX@DiY", 2);
    expect_pass("~K(1)", "~K(s) -> ~K(2 * s)", true, "~K(2)", 1);
}

static void expect_one(const char *word, const char *text, const char *expected, size_t applied) {
    Rewriter *rewriter = new_rewriter();
    Word *out = modules("");
    calling("rewrite_one(%s, {%s}, rewriter, out)\nin generation 5, with u = 0.883; K is an organ",
            word, text);
    expect_status(rewrite_one(modules(word), rules(text), rewriter, out), STATUS_OK);
    expect_modules_as(out, expected);
    expect_count("rewriter->applied:", rewriter->applied, applied);
}

Test(rewriting, rewrites_one_place) {
    expect_one("AAAAAAAAAA", "A -> B", "AAAAAAAABA", 1);
    expect_one("AAAAAAAAXA", "A -> B", "AAAAAAAAXB", 1);
    expect_one("XAAAAAAAXX", "AA -> B", "XBAAAAAXX", 1);
    expect_one("A@2X@1", "A -> AB", "A@2B@5X@1", 1);
    expect_one("X@1A@2", "A -> AB", "X@1A@2B@5", 1);
    expect_one("K%X~K", "K -> B", "B%X~K", 1);
    expect_one("XY", "A -> B", "XY", 0);
    expect_one("", "A -> B", "", 0);
}

Test(rewriting, reports_trouble) {
    const char *const words[] = {"XB(0)X", "XXXA", "AXXX", "XXX", "XXA"};
    for (size_t i = 0; i < 10; i++) {
        Rewriter *rewriter = new_rewriter();
        Word *word = modules(words[i / 2]), *out = modules("");
        const Grammar *grammar = rules("A -> C ; B(x) -> B(1 / x)");
        out->limit = 2;
        calling("rewrite_%s on %s with {A -> C ; B(x) -> B(1 / x)}, and room for 2 modules",
                i % 2 ? "one" : "all", words[i / 2]);
        expect_status(i % 2 ? rewrite_one(word, grammar, rewriter, out)
                            : rewrite_all(word, grammar, true, rewriter, out),
                      i < 2 ? STATUS_NOT_FINITE : STATUS_NO_MEMORY);
        if (i < 2)
            expect_count("The number of the rule in rewriter->culprit:",
                         rewriter->culprit ? rewriter->culprit->line : 0, 2);
    }
}
