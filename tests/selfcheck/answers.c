/* The tests are tested: stubs fail, solutions pass, and each described answer gets its verdict. */
#include "tests/support/answers.h"

#include "grader/core/catalog.h"
#include "grader/core/stub.h"

#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <string.h>

/* Parameters cross into another process, so they hold no pointers. */
typedef struct {
    char set[32], title[96];
} Case;

enum { MOST_CASES = 512 };

static Catalog load_catalog(void) {
    Catalog catalog;
    Text error = {0};
    if (!catalog_load(&catalog, ".", &error))
        abort();
    return catalog;
}

static struct criterion_test_params list_cases(Case *cases, bool with_answers) {
    Catalog catalog = load_catalog();
    size_t count = 0;
    for (size_t i = 0; i < catalog.set_count; i++) {
        List titles = {0};
        if (with_answers)
            titles = answer_titles(catalog.sets[i].name);
        else
            list_add(&titles, "");
        for (size_t k = 0; k < titles.count; k++) {
            const char *only = getenv("ANSWERS");
            if (only && !equal(only, catalog.sets[i].name) && !strstr(titles.items[k], only))
                continue;
            if (count == MOST_CASES)
                abort();
            snprintf(cases[count].set, sizeof cases->set, "%s", catalog.sets[i].name);
            snprintf(cases[count++].title, sizeof cases->title, "%s", titles.items[k]);
        }
        list_free(&titles);
    }
    catalog_free(&catalog);
    return cr_make_param_array(Case, cases, count);
}

ParameterizedTestParameters(sets, solutions_pass_and_stubs_pass_no_test) {
    static Case cases[MOST_CASES];
    return list_cases(cases, false);
}

ParameterizedTest(const Case *test, sets, solutions_pass_and_stubs_pass_no_test) {
    lay_out_solved_lab();
    Outcome solved = lab("test %s", test->set);
    assert_status(solved, 0);
    assert_lacks(solved.out, "not started");

    /* An untouched stub is not even run. With a comment added it is, among solved neighbours. */
    Catalog catalog = load_catalog();
    for (size_t i = 0; i < catalog.count; i++) {
        const Exercise *exercise = &catalog.exercises[i];
        if (!equal(exercise->set->name, test->set))
            continue;
        const char *path = scratch("lab/%s/%s.c", test->set, exercise->name),
                   *solution = read_text(path);
        write_text(path, keep(format("%s/* touched */\n", keep(stub_source(".", exercise)))));
        Outcome stub = lab("test %s", exercise->name);
        assert_status(stub, 1);
        assert_contains(stub.out, ": not started\n");
        assert_lacks(stub.out, "warning");
        write_text(path, solution);
    }
    catalog_free(&catalog);
}

ParameterizedTestParameters(answers, get_their_verdicts) {
    static Case cases[MOST_CASES];
    return list_cases(cases, true);
}

/* Feedback is wrapped, so a phrase may be split over lines. */
static const char *on_one_line(const char *text) {
    List words = {0};
    list_add_split(&words, text, " \n");
    const char *joined = keep(list_join(&words, " "));
    list_free(&words);
    return joined;
}

ParameterizedTest(const Case *test, answers, get_their_verdicts) {
    Answer answer = answer_load(test->set, test->title);
    lay_out_solved_lab();
    write_text(scratch("lab/%s/%s.c", test->set, answer.exercise), answer.source);
    if (answer.helper)
        write_text(scratch("lab/%s/my_helper.c", test->set), answer.helper);
    Outcome outcome = lab("test %s", answer.exercise);
    const char *headline = keep(format("%s: %s", answer.exercise, answer.state));
    cr_assert(strstr(outcome.out, headline), "[%s] is not %s:\n%s%s", test->title, answer.state,
              outcome.out, outcome.err);
    assert_status(outcome, !equal(answer.state, "passed"));
    for (size_t i = 0; i < 4 && answer.says[i]; i++)
        cr_assert(strstr(on_one_line(outcome.out), answer.says[i]), "[%s] lacks \"%s\":\n%s",
                  test->title, answer.says[i], outcome.out);
    size_t lines = 0;
    for (const char *letter = outcome.out; *letter; letter++)
        lines += *letter == '\n';
    cr_assert_leq(lines, 30, "[%s] takes more than a screen:\n%s", test->title, outcome.out);
}

Test(sets, every_exercise_is_complete) {
    Catalog catalog = load_catalog();
    Points graded = 0;
    for (size_t i = 0; i < catalog.count; i++) {
        const Exercise *exercise = &catalog.exercises[i];
        const char *set = exercise->set->name;
        cr_expect_eq(exercise->hints.count, 3, "%s needs three hints", exercise->name);
        cr_expect(file_exists(keep(format("lab/%s/%s.c", set, exercise->name))), "%s has no stub",
                  exercise->name);
        assert_contains(read_text(exercise->set->handout),
                        keep(format("make test-%s\n", exercise->name)));
        assert_contains(read_text(keep(format("tests/selfcheck/%s.ini", set))),
                        keep(format("exercise: %s\n", exercise->name)));
        graded += exercise->graded ? exercise->points : 0;
    }
    cr_assert_eq(graded, 10000);
    catalog_free(&catalog);
}
