/* The tests are tested: stubs fail, solutions pass, and each described answer gets its verdict. */
#include "tests/support/answers.h"

#include "grader/core/catalog/catalog.h"
#include "grader/core/catalog/stub.h"

#include <criterion/criterion.h>
#include <criterion/parameterized.h>
#include <string.h>

/* Parameters cross into another process, so they hold no pointers. */
typedef struct {
    char set[32], exercise[64];
} Case;

enum { MOST_CASES = 256 };

static Catalog load_catalog(void) {
    Catalog catalog;
    Text error = {0};
    if (!catalog_load(&catalog, ".", &error))
        abort();
    return catalog;
}

/* One for each exercise, or for each set. $ANSWERS picks a set or an exercise. */
static struct criterion_test_params list_cases(Case *cases, bool each_exercise) {
    Catalog catalog = load_catalog();
    const char *only = getenv("ANSWERS");
    size_t count = 0;
    for (size_t i = 0; i < catalog.count; i++) {
        const Exercise *exercise = &catalog.exercises[i];
        if ((!each_exercise && i > 0 && exercise[-1].set == exercise->set) ||
            (only && !equal(only, exercise->set->name) && !equal(only, exercise->name)))
            continue;
        if (count == MOST_CASES)
            abort();
        snprintf(cases[count].set, sizeof cases->set, "%s", exercise->set->name);
        snprintf(cases[count++].exercise, sizeof cases->exercise, "%s", exercise->name);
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

static void expect_verdict(const char *set, const char *title, const Answer *answer) {
    const char *helper = scratch("lab/%s/my_helper.c", set);
    write_text(scratch("lab/%s/%s.c", set, answer->exercise), answer->source);
    if (answer->helper)
        write_text(helper, answer->helper);
    /* A debugger and a search take seconds, so only an answer that expects them gets them. */
    const char *values = NULL;
    bool wants_search = false;
    for (size_t i = 0; i < 4 && answer->says[i]; i++) {
        values = starts_with(answer->says[i], "In line ") ? answer->says[i] : values;
        wants_search |= starts_with(answer->says[i], "One small change");
    }
    bool debugs = values || (answer->never && starts_with(answer->never, "In line "));
    Outcome outcome = shell("%s %s lab test %s", debugs ? "DEBUGGER=gdb" : "DEBUGGER=none",
                            wants_search ? "SEARCH=600" : "", answer->exercise);
    if (values && file_exists("/usr/bin/lldb")) /* `make setup check-macos` installs it */
        assert_contains(on_one_line(shell("DEBUGGER=lldb lab test %s", answer->exercise).out),
                        values);
    remove(helper);

    const char *screen = on_one_line(outcome.out);
    cr_expect(strstr(screen, keep(format("%s: %s", answer->exercise, answer->state))),
              "[%s] is not %s:\n%s%s", title, answer->state, outcome.out, outcome.err);
    assert_status(outcome, !equal(answer->state, "passed"));
    for (size_t i = 0; i < 4 && answer->says[i]; i++)
        cr_expect(strstr(screen, answer->says[i]), "[%s] lacks \"%s\":\n%s", title, answer->says[i],
                  outcome.out);
    cr_expect(!answer->cause || strstr(screen, on_one_line(answer->cause)),
              "[%s] is not recognised. Has `make causes` been run?\n%s", title, outcome.out);
    cr_expect_not(answer->never && strstr(screen, answer->never), "[%s] says \"%s\":\n%s", title,
                  answer->never, outcome.out);
    size_t lines = 0;
    for (const char *letter = outcome.out; *letter; letter++)
        lines += *letter == '\n';
    cr_expect_leq(lines, 30, "[%s] takes more than a screen:\n%s", title, outcome.out);
}

/* With only the solutions that it needs, each answer is built sooner. */
static void lay_out_lab_for(const char *name) {
    lay_out_solved_lab();
    Catalog catalog = load_catalog();
    for (size_t i = 0; i < catalog.count; i++) {
        const Exercise *other = &catalog.exercises[i];
        if (!catalog_needs(&catalog, catalog_find(&catalog, name), other))
            remove(scratch("lab/%s/%s.c", other->set->name, other->name));
    }
    catalog_free(&catalog);
}

ParameterizedTest(const Case *test, answers, get_their_verdicts) {
    lay_out_lab_for(test->exercise);
    List titles = answer_titles(test->set, test->exercise);
    for (size_t i = 0; i < titles.count; i++) {
        Answer answer = answer_load(test->set, titles.items[i]);
        expect_verdict(test->set, titles.items[i], &answer);
    }
    list_free(&titles);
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
