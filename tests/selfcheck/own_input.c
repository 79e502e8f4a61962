/* A student's own main() and own tests, starting from those that the handout shows. */
#include "tests/support/answers.h"

#include "lsystems/support/memory.h"

#include <criterion/criterion.h>
#include <string.h>

TestSuite(own_input, .init = lay_out_solved_lab);

static const char *shown_in_handout(const char *kind) {
    const char *opening = keep(format("<!-- %s: derivation -->\n```C\n", kind)),
               *start = strstr(read_text("handout.md"), opening);
    cr_assert_not_null(start);
    start += strlen(opening);
    return keep(copy_bytes(start, strcspn(start, "`")));
}

static void add_main(const char *name, const char *code) {
    write_text(
        scratch("lab/practical/%s.c", name),
        keep(format("%s%s", read_text(keep(format("solutions/practical/%s.c", name))), code)));
}

Test(own_input, each_file_runs_its_own_main) {
    assert_contains(lab("run w1").out, "has no main() to run");
    add_main("derivation", shown_in_handout("main"));
    add_main("r2d", "#include <stdio.h>\nint main(int count, char **words) {\n"
                    "printf(\"%d %s %c\\n\", count, words[2], getchar());\n"
                    "fputs(\"aside\\n\", stderr);\n}\n");
    Outcome first = lab("run w1"), second = shell("echo k | ARGS='a [b]*' lab run r2d");
    assert_status(first, 0);
    cr_assert_str_eq(first.out, "ABA+ABA\n");
    assert_status(second, 0);
    cr_assert_str_eq(second.out, "3 [b]* k\n");
    cr_assert_str_eq(second.err, "aside\n");
}

Test(own_input, a_main_that_goes_wrong_is_explained) {
    const char *const cases[][3] = {
        {"free(word);", "", "A block of 8 bytes is never freed"},
        {"free(word);", "word[8] = 0; free(word);", "byte 8 of a block that has only 8"},
        {"['A']", "[strlen(getenv(\"LC_ALL\")) + 255]", "index 256 in an array of 256"},
        {"&mine", "mine", "does not compile"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        add_main("derivation", replace_code(shown_in_handout("main"), cases[i][0], cases[i][1]));
        Outcome outcome = lab("run w1");
        assert_status(outcome, 1);
        assert_contains(outcome.out, cases[i][2]);
        assert_contains(outcome.out, "lab/practical/derivation.c:");
        cr_assert_str_empty(outcome.err);
    }
}

Test(own_input, own_tests_run_and_earn_nothing) {
    const char *file = scratch("lab/practical/derivation_test.c");
    write_text(file, shown_in_handout("test"));
    assert_contains(lab("test w1").out, "which earn nothing: 1 of 1 pass");
    assert_lacks(lab("test w3").out, "Your own");

    write_text(file, keep(format("%sTest(mine, crashes) { derivation(\"F\", NULL); }\n",
                                 replace_code(shown_in_handout("test"), "\"FF-FF\"", "\"F\""))));
    Outcome failing = lab("test w1");
    assert_status(failing, 0);
    assert_contains(failing.out, "14 of 14 points");
    assert_contains(failing.out, "0 of 2 pass");
    assert_contains(failing.out, "Line 9: ");
    assert_contains(failing.out, "a pointer that is NULL");

    write_text(file, replace_code(shown_in_handout("test"), "free(word);", "free(word)"));
    Outcome broken = lab("test w1");
    assert_status(broken, 0);
    assert_contains(broken.out, "they do not compile");
}
