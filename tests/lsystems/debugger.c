/* The viewer's stepping and comparing. */
#include "viewer_driver.h"

TestSuite(debugger, .fini = finish);

static void expect_axis(Point3 actual, double x, double y, double z) {
    cr_expect_lt(norm(minus(actual, (Point3){x, y, z})), 1e-9, "(%g, %g, %g)", actual.x, actual.y,
                 actual.z);
}

Test(debugger, the_debugger_shows_the_turtle_and_its_stack) {
    const char *const systems[] = {"axiom: F[&F[+F]]F", "axiom: F(1)[&F[+F]]F"};
    for (int i = 0; i < 2; i++) {
        open_system(write_text(scratch("a.lsys"), systems[i]));
        type("d");
        type(".");
        type(".");
        for (int k = 0; k < 3; k++)
            press(CAP_RIGHT);
        press(CAP_LEFT);
        const Stepping *stepping = &app.display.shown.stepping;
        cr_assert_str_eq(stepping->current, "+");
        cr_assert_str_eq(stepping->after, "F]]F");
        cr_assert(stepping->state.depth == 2 && stepping->state.lines_drawn == 2);
        expect_axis(stepping->state.turtle.position, 0, 1, -1);
        expect_axis(stepping->state.turtle.heading, -1, 0, 0);
        expect_axis(stepping->state.turtle.left, 0, 0, 1);
        expect_axis(stepping->state.turtle.up, 0, 1, 0);
        expect_axis(stepping->state.saved[0].heading, 0, 0, -1);
        expect_axis(stepping->state.saved[1].position, 0, 1, 0);
        type(" ");
        for (int k = 0; k < 9; k++)
            settle();
        cr_assert(stepping->state.done == 10 && !app.modes.playing);
        if (i == 0)
            finish();
    }
}

Test(debugger, comparing_jumps_to_the_first_line_that_differs) {
    open_system("fern");
    type("x");
    assert_contains(app.display.shown.stepping.verdict, "All 38 lines");
    worker.grown->scene.plant.drawing.segments[4].to.x += 0.01;
    modes_step(&app.modes, 0, JUMP_DIFFERENCE, false);
    settle();
    assert_contains(app.display.shown.stepping.verdict, "Line 5 differs");
    cr_assert_str_eq(app.display.shown.stepping.before, "FFFF[+");
}

Test(debugger, comparing_checks_the_word_before_the_lines) {
    open_system("abop-2.8a");
    type("x");
    assert_contains(app.display.shown.stepping.verdict, "The word is right. All");
    Plant *plant = &worker.grown->scene.plant;
    plant->drawing.segments[0].to.x += 1;
    plant->word.numbers[plant->word.number_count - 1] += 1;
    modes_step(&app.modes, 0, JUMP_DIFFERENCE, false);
    settle();
    assert_contains(app.display.shown.stepping.verdict,
                    "The word differs, so the turtle is not to blame");
}

Test(debugger, comparing_puts_the_generations_back) {
    open_system("fern");
    press(CAP_DOWN);
    const char *before = keep(format("%s", text()));
    for (int escapes = 0; escapes < 2; escapes++) {
        type("x");
        cr_assert_eq(app.display.shown.generation, 3);
        escapes ? press(CAP_ESCAPE) : type("x");
        cr_assert(app.display.shown.generation == 6 && !app.modes.stepping);
        cr_assert_str_eq(text(), before);
    }
    append("G -> F");
    press(CAP_ESCAPE);
    type("x");
    assert_contains(app.notice.text.bytes, "recorded for these examples, unchanged");
}
