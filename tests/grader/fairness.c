#include "class.h"

#include "grader/core/catalog/catalog.h"
#include "grader/core/library/plain.h"

#include <stdlib.h>
#include <string.h>

static const char WHOLE_COURSE[] = "seed: test\n";

static void assert_same_as_make_test(const Answer *answer, const char *id, const char *title) {
    const char *path = scratch("lab/practical/%s.c", answer->exercise), *solved = read_text(path);
    write_text(path, answer->source);
    const char *said = lab("test %s", answer->exercise).out;
    write_text(path, solved);
    json_t *result = result_of(id, answer->exercise);
    const char *state = json_string_value(json_object_get(result, "state"));
    const char *headline = keep(format("%s: %s", answer->exercise, state));
    if (number_in(result, "tests") > 0 && !json_is_true(json_object_get(result, "leaked")))
        headline = keep(format("%s (%g of %g tests pass", headline, number_in(result, "passed"),
                               number_in(result, "tests")));
    cr_expect(strstr(said, headline), "[%s] is \"%s\" to the grader, but:\n%s", title, headline,
              said);
}

static void assert_punished_once(const Answer *answer, const char *id, const char *title) {
    json_t *result = result_of(id, answer->exercise);
    cr_expect_eq(number_in(result, "passed"), number_in(result, "public_passed"),
                 "[%s] loses more in the hidden tests", title);
    assert_unflagged(id);
}

/* Each answer is handed in alone, so the solutions stand in for all that it needs. ANSWERS=all also
 * tries those that run out of time, and gives all to `make test` and not a sample. */
Test(fairness, a_wrong_answer_earns_what_make_test_gives_it) {
    enum { STRIDE = 9 };
    bool all = getenv("ANSWERS") != NULL;
    List titles = answer_titles("practical", NULL), handed_in = {0};
    for (size_t i = 0; i < titles.count; i++) {
        Answer answer = answer_load("practical", titles.items[i]);
        if (answer.helper || ends_with(answer.exercise, "_rand") ||
            (!all && equal(answer.state, "timed out")))
            continue;
        hand_in(keep(format("%zu", handed_in.count)), answer.exercise, answer.source);
        list_add(&handed_in, titles.items[i]);
    }
    cr_assert_geq(handed_in.count, 200);
    assert_status(shell("cp -R \"$ROOT/tests/selfcheck/other_style\" class/"), 0);
    grade(WHOLE_COURSE, "class");
    assert_total("other_style", 100);
    assert_unflagged("other_style");
    lay_out_solved_lab();
    for (size_t i = 0; i < handed_in.count; i++) {
        Answer answer = answer_load("practical", handed_in.items[i]);
        const char *id = keep(format("%zu", i));
        assert_punished_once(&answer, id, handed_in.items[i]);
        if (all || i % STRIDE == 0)
            assert_same_as_make_test(&answer, id, handed_in.items[i]);
    }
    list_free(&titles);
    list_free(&handed_in);
}

/* Neither slip shows in the public tests whose words are short. */
Test(fairness, hidden_tests_try_no_longer_words_than_their_twins) {
    const Answer answers[] = {
        {.exercise = "derivation",
         .source = replace_code(solution("derivation"), "malloc(length + 1)", "malloc(16)")},
        {.exercise = "axiom_to_line2d",
         .source = replace_code(solution("axiom_to_line2d"), "turtle.position = to; break;",
                                "turtle.position = to;")}};
    for (size_t i = 0; i < 2; i++)
        hand_in(answers[i].exercise, answers[i].exercise, answers[i].source);
    grade(WHOLE_COURSE, "class");
    for (size_t i = 0; i < 2; i++) {
        const char *name = answers[i].exercise;
        json_t *result = result_of(name, name);
        cr_assert(0 < number_in(result, "passed") &&
                  number_in(result, "passed") < number_in(result, "tests"));
        assert_punished_once(&answers[i], name, name);
    }
}

Test(fairness, a_mistake_costs_points_once) {
    const char *const students[] = {"wrong", "missing", "broken"};
    for (size_t i = 0; i < 3; i++)
        hand_in(students[i], "r2d", solution("r2d"));
    hand_in("wrong", "degree_to_rad",
            answer_with("double degree_to_rad(double d) { return d + 1; }"));
    hand_in("broken", "degree_to_rad", "double degree_to_rad(");
    hand_in("helper_there", "degree_to_rad",
            answer_with("double degree_to_rad(double d) { return d + 1; }\n"
                        "double cosine(double d) { return cos(degree_to_rad(d)); }"));
    hand_in("helper_there", "r2d",
            replace_code(solution("r2d"), "double c = cos(degree_to_rad(degrees));",
                         "double cosine(double), c = cosine(degrees);"));
    hand_in("makes_up", "degree_to_rad",
            answer_with("double degree_to_rad(double d) { return d * M_PI; }"));
    hand_in("makes_up", "r2d",
            replace_code(solution("r2d"), "double c", "degrees /= 180; double c"));
    hand_in(
        "calls_later", "r2d",
        answer_with("Matrix r2d(double d) { Matrix m = r_u(d); m.rows = m.cols = 2; return m; }"));
    hand_in("calls_earlier", "rotations",
            replace_code(solution("rotations"), "c = cos(degree_to_rad(degrees))",
                         "c = r2d(degrees).at[0][0]"));
    grade("seed: test\ngraded: degree_to_rad r2d rotations\n", "class");
    for (size_t i = 0; i < 3; i++) {
        assert_total(students[i], 5);
        assert_contains(remarks(students[i], "notes"),
                        "Graded on the solution of degree_to_rad: r2d.");
    }
    assert_total("helper_there", 5);
    assert_total("makes_up", 5);
    assert_lacks(remarks("makes_up", "notes"), "on the solution");
    assert_total("calls_earlier", 9);
    assert_total("calls_later", 0);
    assert_contains(remarks("calls_later", "check"), "no solution may stand in");
}

Test(fairness, hard_coded_cases_lose_and_the_smallest_failing_input_is_shown) {
    hand_in("table", "degree_to_rad",
            answer_with("double degree_to_rad(double d) {\n"
                        "    return d == 180 || d == 40 || d == 90 || d == 22.5 || d == 0.75 || "
                        "d == -90 || d == 720 || d == -450 ? d * M_PI / 180 : 0; }"));
    hand_in("blind_spot", "derivation",
            replace_code(solution("derivation"), "*end = '\\0';",
                         "*end = '\\0'; if (length < 999 && strstr(word, \"KK\")) *next = '?';"));
    grade("seed: test\ngraded: derivation degree_to_rad\n", "class");
    cr_assert_eq(number_in(result_of("table", "degree_to_rad"), "public_passed"), 2);
    assert_total("table", 0);
    assert_contains(remarks("table", "check"), "It may hard-code their cases");
    const char *report = read_text(scratch("results/reports/table.html"));
    assert_contains(report, "degree_to_rad(1)\n");
    assert_lacks(report, "hard-code");
    assert_contains(read_text(scratch("results/reports/blind_spot.html")),
                    "derivation(&quot;KK&quot;, {");
}

Test(fairness, a_leak_costs_its_share_once_and_only_wrong_results_look_hard_coded) {
    const char *const answers[][2] = {
        {"leaks", "*(volatile char *)malloc(9) = 0"},
        {"leaks_unseen", "if (d >= 1 && d < 20) *(volatile char *)malloc(9) = 0"},
        {"hangs_unseen", "while (d >= 1 && d < 20)"},
        {"crashes_unseen", "if (d >= 1 && d < 20) abort()"}};
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++)
        hand_in(
            answers[i][0], "degree_to_rad",
            answer_with(keep(format("double degree_to_rad(double d) { %s; return d * M_PI / 180; }",
                                    answers[i][1]))));
    grade("seed: test\ngraded: degree_to_rad\ncpu_seconds: 0.3\nleak_penalty: 50%\n", "class");
    assert_total("leaks", 1.5);
    assert_total("leaks_unseen", 1.5);
    assert_unflagged("leaks_unseen");
    assert_unflagged("crashes_unseen");
    cr_assert_lt(number_in(student("crashes_unseen"), "total"), 3);
    assert_contains(remarks("hangs_unseen", "check"), "runs out of time on generated inputs");
    assert_lacks(remarks("hangs_unseen", "check"), "hard-code");
}

Test(fairness, two_runs_agree_and_another_set_needs_only_points) {
    const char *course = "graded: count_symbols r2d\n[points]\ncount_symbols: 7\n";
    hand_in("a", "count_symbols", read_text("solutions/speed/count_symbols.c"));
    hand_in("b", "r2d",
            answer_with("Matrix r2d(double d) { Matrix m; m.rows = m.cols = 2; return m; }"));
    assert_contains(grade(course, "class").err,
                    "no hidden tests, so an answer that only knows the public cases earns every "
                    "point, for: count_symbols.");
    assert_total("a", 7);
    assert_status(shell("mv results first && rm -r cache/marks"), 0);
    grade(course, "class -j 1");
    assert_status(shell("diff -r first results"), 0);
}

static const char *radians(const char *before, const char *statements) {
    return answer_with(keep(format(
        "%s\ndouble degree_to_rad(double d) { %s; return d * M_PI / 180; }", before, statements)));
}

/* Tests may share a process. The first one here passes and prepares what the second needs, so an
 * answer earns the second's points only if that leaks from one test into the next. */
Test(fairness, no_test_profits_from_an_earlier_one) {
    const struct {
        const char *id, *before, *statements;
    } answers[] = {
        {"global", "int ready;", "ready |= d == FIRST; if (!ready) return 9"},
        {"static", "", "static int ready; ready |= d == FIRST; if (!ready) return 9"},
        {"thread", "_Thread_local int ready;", "ready |= d == FIRST; if (!ready) return 9"},
        {"errno", "#include <errno.h>", "if (d == FIRST) errno = 77; if (errno != 77) return 9"},
        {"library", "", "if (d == FIRST) setenv(\"A\", \"\", 1); if (!getenv(\"A\")) return 9"}};
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++)
        hand_in(answers[i].id, "degree_to_rad",
                radians(keep(format("#define FIRST 180\n%s", answers[i].before)),
                        answers[i].statements));
    grade("seed: test\ngraded: degree_to_rad\n", "class");
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++)
        cr_expect_eq(number_in(result_of(answers[i].id, "degree_to_rad"), "public_passed"), 1, "%s",
                     answers[i].id);
}

Test(fairness, no_test_suffers_from_an_earlier_one) {
    hand_in("counts", "degree_to_rad", radians("int calls;", "if (++calls > 40) return 9"));
    hand_in("slow", "degree_to_rad",
            radians("", "if (d == 22.5) for (volatile long i = 0; i < 200000000; i++) continue"));
    hand_in("calls_much", "degree_to_rad",
            radians("void nothing(void) {}",
                    "atexit(nothing); char *path = realpath(\"/\", NULL); if (!path) return 9; "
                    "if (pow(d, 1) != d) return 9"));
    hand_in("calls_given_code", "degree_to_rad",
            radians("#include \"../given/mesh.h\"", "Mesh mesh = {0}; mesh_free(&mesh)"));
    grade("seed: test\ngraded: degree_to_rad\ncpu_seconds: 20\n", "class");
    const char *const right[] = {"counts", "slow", "calls_much", "calls_given_code"};
    for (size_t i = 0; i < sizeof right / sizeof *right; i++)
        assert_total(right[i], 3);
}

Test(fairness, every_plain_name_is_found_after_the_quick_link) {
    List names = {0};
    list_add_split(&names, PLAIN_NAMES, " ");
    const char *all = keep(list_join(&names, ", (const void *)&"));
    list_free(&names);
    hand_in("uses_all", "degree_to_rad",
            radians(keep(format("#include <ctype.h>\nvoid sincos(double, double *, double *);\n"
                                "const void *const ALL[] = {(const void *)&%s};",
                                all)),
                    ""));
    const char *course = "seed: test\ngraded: degree_to_rad\n";
    grade(course, "class");
    assert_total("uses_all", 3);
    assert_status(shell("rm -r results && SANITIZE=no %s class", grader(course)), 0);
    assert_total("uses_all", 3);
}
