#include "class.h"

#include "grader/core/catalog/course.h"

typedef struct {
    Catalog catalog;
    Course course;
    const char *error;
} Parsed;

static Parsed *parse(const char *contents) {
    static Parsed parsed;
    catalog_free(&parsed.catalog);
    course_free(&parsed.course);
    Text error = {0};
    cr_assert(catalog_load(&parsed.catalog, ".", &error));
    bool valid = course_parse(&parsed.course, &parsed.catalog, "course.ini", contents, &error);
    cr_assert_eq(valid, error.length == 0);
    parsed.error = keep(text_take(&error));
    return &parsed;
}

/* The graded exercises and their points. */
static const char *graded_by(const char *contents) {
    const Parsed *parsed = parse(contents);
    cr_assert_str_empty(parsed->error, "%s", parsed->error);
    Text list = {0};
    for (size_t i = 0; i < parsed->catalog.count; i++) {
        const Exercise *exercise = &parsed->catalog.exercises[i];
        if (exercise->graded)
            text_printf(&list, "%s=%s ", exercise->number, points_text(exercise->points).text);
    }
    return keep(text_take(&list));
}

Test(course, grades_the_practical_unless_told_otherwise) {
    const char *usual = "W1=14 W2=10 W3=3 W4=7 W5=8 W6=5 W7=5 W8=18 W9=9 W10=4 W11=17 ";
    cr_assert_str_eq(graded_by(""), usual);
    cr_assert_str_eq(graded_by(read_text(COURSE_FILE)), usual);
    cr_assert_str_eq(graded_by("title: x\r\n   graded = \"w3, R_U\"\r\n"), "W3=3 W9=9 ");
}

Test(course, gives_points_to_exercises_and_sets) {
    cr_assert_str_eq(graded_by("graded: w1 w12\n[Points]\nw12: 2.5\n"), "W1=14 W12=2.5 ");
    cr_assert_str_eq(graded_by("[points]\nderivation: 1\nw2: 0\npractical: 50\n"),
                     "W1=1 W3=1.5 W4=3.5 W5=4 W6=2.5 W7=2.5 W8=9 W9=4.5 W10=2 W11=8.5 ");
    const Catalog *catalog = &parse("graded: trees\n[points]\ntrees: 10\n")->catalog;
    Points sum = 0;
    for (size_t i = 0; i < catalog->count; i++)
        sum += catalog->exercises[i].graded ? catalog->exercises[i].points : 0;
    cr_assert_eq(sum, 1000);
}

Test(course, takes_off_a_share_or_points_but_never_more_than_was_earned) {
    cr_assert_eq(course_late_penalty(&parse("late_penalty: 12.5 %")->course, 8000, 3), 1000);
    cr_assert_eq(course_late_penalty(&parse("late_penalty: 5")->course, 8000, 3), 500);
    cr_assert_eq(course_late_penalty(&parse("late_penalty: 5")->course, 300, 3), 300);
}

Test(course, counts_each_started_day_after_the_grace) {
    const Course *course = &parse("late_penalty: 10 % Per  Day\ngrace_minutes: 15")->course;
    const long cases[][2] = {
        {0, 0}, {900, 0}, {901, 1}, {DAY_SECONDS + 900, 1}, {DAY_SECONDS + 901, 2}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_expect_eq(course_days_late(course, cases[i][0]), cases[i][1]);
    cr_assert_eq(course_late_penalty(course, 8000, 0), 0);
    cr_assert_eq(course_late_penalty(course, 8000, 3), 2400);
    cr_assert_eq(course_late_penalty(course, 8000, 11), 8000);
    cr_assert_eq(course_late_penalty(&parse("late_penalty: 2 per day")->course, 8000, 3), 600);
}

Test(course, takes_a_remark_after_any_value) {
    const Course *course = &parse("title: C# lab #3 # week two\nseed: \"a # b\" # it's secret\n"
                                  "late_word: sent\t#Swedish\nlate_penalty: 5 per day # harsh\n")
                                ->course;
    cr_assert_str_eq(course->title, "C# lab #3");
    cr_assert_str_eq(course->seed, "a # b");
    cr_assert_str_eq(course->late_word, "sent");
    cr_assert(course->late_penalty.per_day);
    cr_assert_str_eq(graded_by("graded: w1 # w2\n[points] # a: b\nw1: 3 # less\n"), "W1=3 ");
}

Test(course, sets_the_share_that_a_leak_costs) {
    cr_assert_eq(parse("")->catalog.leak_penalty, 2500);
    cr_assert_eq(parse("leak_penalty: 12.5 %")->catalog.leak_penalty, 1250);
    cr_assert_eq(parse("leak_penalty: 0")->catalog.leak_penalty, 0);
}

Test(course, names_the_line_and_the_cause_of_an_error) {
    const char *const cases[][2] = {
        {"\ntitel: x", "course.ini:2: there is no key `titel`"},
        {"graded: derivaton", "Is it `derivation`?"},
        {"graded: w12", "`w12` has no points"},
        {"graded:", "nothing is graded"},
        {"seed: a\nseed: b", ":2: `seed` is already set on line 1"},
        {"cpu_seconds: nan", "a number from 0.1 to 600"},
        {"memory_megabytes: 1 GB", "not `1 GB`"},
        {"late_penalty: 101%", "a penalty is"},
        {"late_penalty: 5 per week", "`per day`"},
        {"grace_minutes: -1", "a number from 0"},
        {"leak_penalty: 101%", "a share from 0 to 100%"},
        {"leak_penalty: 25", "such as 25%, not `25`"},
        {"[points]\nw1: 7,5", ":2: points are a number such as 5 or 7.5, not `7,5`"},
        {"[points]\nseed: x", "`seed` belongs above [points]"},
        {"[limits]", "the only section is [points]"},
        {"\033[2J: x", "\\x1b"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_contains(parse(cases[i][0])->error, cases[i][1]);
}

Test(course, decides_what_make_test_grades) {
    lay_out_solved_lab();
    write_text(scratch(COURSE_FILE), "graded: r2d\n[points]\nr2d: 12.5\n");
    Outcome outcome = lab("test");
    assert_contains(outcome.out, "Score: 12.5 / 12.5");
    assert_lacks(outcome.out, "derivation");
}
