/* What the window shows of a student's code, seen through `make picture`. */
#include "grader/core/catalog/catalog.h"
#include "lsystems/read/bundle.h"
#include "lsystems/view/recordings/recordings.h"
#include "student_viewer.h"

#include <criterion/criterion.h>
#include <string.h>

/* What it says in the terminal. `name` is an exercise's, or "". */
static const char *picture(const char *name) {
    Outcome outcome = shell("lab library build/lab/libwork.so && lab picture %s", name);
    assert_status(outcome, 0);
    return outcome.out;
}

static void solve(const char *pattern) {
    assert_status(shell("top=$PWD && cd \"$ROOT/solutions\" && for file in %s.c; do cp $file "
                        "\"$top/lab/$file\"; done",
                        pattern),
                  0);
}

static void miswrite(const char *file, const char *right, const char *wrong) {
    write_text(
        scratch("lab/%s.c", file),
        replace_code(read_text(project(keep(format("solutions/%s.c", file)))), right, wrong));
}

static void lend_solutions(void) {
    assert_status(shell("ln -s \"$ROOT/solutions\" ."), 0);
}

Test(pictures, each_exercise_of_the_practical_adds_something_and_none_is_borrowed) {
    Catalog catalog;
    cr_assert(catalog_load(&catalog, ".", &(Text){0}));
    lay_out_student_viewer();
    lend_solutions();
    const char *said = picture("");
    for (const Exercise *exercise = catalog.exercises;
         exercise->points > 0 && exercise->set->graded; exercise++) {
        if (exercise <= catalog_find(&catalog, "W8"))
            assert_contains(
                said, keep(format("%s %s is not written yet", exercise->number, exercise->name)));
        assert_status(shell("mv build/picture.png before.png"), 0);
        solve(keep(format("practical/%s", exercise->name)));
        said = picture("");
        cr_assert_eq(shell("cmp before.png build/picture.png").status, 1, "%s", exercise->name);
    }
    cr_assert_str_eq(said, "Wrote build/picture.png\n");
    catalog_free(&catalog);
}

Test(pictures, the_function_is_blamed_and_not_the_example) {
    static const char *const faults[][4] = {
        {"axiom_to_line2d", "status == STATUS_OK; word++", "status == STATUS_OK;",
         "W8 axiom_to_line2d pushes lines without end"},
        {"axiom_to_line2d",
         "case 'F': case 'G':", "case 'f':", "W8 axiom_to_line2d pushes no line"},
        {"axiom_to_line2d", "turtle.position = to;", "",
         "W8 axiom_to_line2d never moves its turtle on"},
        {"move2d", "{distance, 0}", "{0, 0}", "W7 move2d does not draw"},
        {"derivation", "*end++ = *symbol;", "*end++ = '[';", "W1 derivation gives a wrong word"},
        {"generation", "i < n", "n", "W2 generation does not finish"},
        {"r2d", "return", "return ++", "W6 r2d does not compile.\nlab/practical/r2d.c:"}};
    lay_out_student_viewer();
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        solve("practical/*");
        miswrite(keep(format("practical/%s", faults[i][0])), faults[i][1], faults[i][2]);
        const char *said = picture("");
        assert_contains(said, faults[i][3]);
        assert_lacks(said, "iterations");
        assert_lacks(said, "`draw:`");
    }
}

Test(pictures, one_exercise_of_a_set_shows_among_borrowed_ones) {
    lay_out_student_viewer();
    solve("practical/*");
    assert_contains(picture("bend"), "G2 evaluate is not written yet");
    lend_solutions();
    cr_assert_str_eq(picture("turtle_turn"), "Wrote build/picture.png\n");
    cr_assert_str_eq(shell("build/lab/lsystems lines abop-2.6a -n 3").out,
                     shell("lsystems lines abop-2.6a -n 3").out);
    miswrite("trees/turtle_walk", "i < word->count", "i < 0");
    assert_contains(picture("turtle_turn"), "T7 turtle_walk pushes no line for a word with");
    miswrite("trees/turtle_walk", "settings, out)", "settings, NULL)");
    assert_contains(picture("turtle_turn"), "T7 turtle_walk crashed"); /* in the borrowed T6 */

    /* Borrowed shortcuts would keep the student's own W2 and W8 from ever running. */
    assert_contains(shell("build/lab/lsystems stats fern -n 30").err, "that fits is 14");
    cr_assert_str_eq(picture("count_symbols"), "Wrote build/picture.png\n");
}

Test(pictures, exercises_name_examples_and_examples_have_thumbnails) {
    Catalog catalog;
    List examples = example_names();
    cr_assert(catalog_load(&catalog, ".", &(Text){0}));
    for (size_t i = 0; i < catalog.count; i++) {
        const char *view = catalog.exercises[i].view;
        cr_expect(!*view ||
                      list_has(&examples, keep(format("%.*s", (int)strcspn(view, " "), view))),
                  "%s", view);
    }
    Canvas thumbnail = {0};
    for (size_t i = 0; i < examples.count; i++)
        cr_expect(recorded_picture(examples.items[i], &thumbnail),
                  "%s has no thumbnail: make recordings", examples.items[i]);
    canvas_free(&thumbnail);
    list_free(&examples);
    catalog_free(&catalog);
}
