/* The viewer with no window: its state, with the worker called directly. */
#include "systems.h"

#include "lsystems/view/app.h"
#include "lsystems/view/worker.h"

#include <unistd.h>

static App app;
static Worker worker;

static void finish(void) {
    app_free(&app);
    worker_free(&worker);
}

TestSuite(app, .fini = finish);

/* Lets a second pass, and answers all that is asked. Returns how many requests there were. */
static int settle(void) {
    int count = 0;
    Request request;
    Reply reply;
    app_tick(&app, app.now + 1);
    document_follow_file(&app);
    for (const Subject *subject; (subject = app_next_request(&app, &request)); count++) {
        cr_assert_lt(count, 5, "it asks again and again");
        worker_answer(&worker, subject, &request, &reply);
        if (reply.width && canvas_resize(&app.picture, reply.width, reply.height))
            memcpy(app.picture.pixels, worker.picture.pixels,
                   (size_t)reply.width * (size_t)reply.height * sizeof(Pixel));
        app_receive(&app, &reply);
    }
    return count;
}

static void open_system(const char *name) {
    Source source;
    cr_assert_eq(chdir(scratch(".")), 0);
    cr_assert(source_load(&source, name, NULL, &(Problems){0}));
    app_init(&app, &source, (Overrides){0}, STYLE_AS_WRITTEN);
    source_free(&source);
    settle();
}

static void give(Input input) {
    app_input(&app, &input);
    settle();
}

static void type(const char *text) {
    give((Input){INPUT_TEXT, .text = text});
}

static void press(KeyCap cap) {
    give((Input){INPUT_KEY, .cap = cap});
}

static void control(char letter) {
    give((Input){INPUT_KEY, CAP_LETTER, letter, .control = true});
}

static void append(const char *text) {
    app.focus = FOCUS_EDITOR;
    give((Input){INPUT_KEY, CAP_END, .control = true});
    type(text);
}

static const char *text(void) {
    return app.document.editor.text.bytes;
}

Test(app, is_idle_when_nothing_changes) {
    open_system("fern");
    cr_assert_eq(app.shown.figures.lines, 4118);
    app.repaint = false;
    app_input(&app, &(Input){INPUT_MOVE, .x = 700, .y = 300});
    cr_assert_eq(settle(), 0);
    cr_assert_not(app.repaint);
}

Test(app, keeps_the_last_good_picture_through_an_error) {
    open_system("fern");
    append("G -> [");
    type("\nX -> F");
    cr_assert(app.problem.failed);
    cr_assert_str_eq(text() + app.problem.offset, "X -> F");
    app_zoom(&app, 2, 700, 300);
    settle();
    cr_assert(app.problem.failed && app.shown.view.zoom == 2 && app.shown.figures.lines == 4118);
    control('z');
    control('z');
    cr_assert_str_empty(app.problem.message);
}

Test(app, five_hundred_generations_give_a_message) {
    open_system("fern");
    write_setting(&app.document.editor, KEY_ITERATIONS, NULL, "500", GESTURE_SINGLE);
    settle();
    assert_contains(app.problem.message, "The highest generation that fits is 38");
    cr_assert_not_null(app.picture.pixels);
}

Test(app, draws_on_request_when_live_update_is_off) {
    open_system("snowflake");
    control('l');
    append("+ -> +F");
    cr_assert_eq(app.shown.figures.lines, 768);
    give((Input){INPUT_KEY, CAP_ENTER, .shift = true});
    cr_assert_gt(app.shown.figures.lines, 768);
}

Test(app, zooms_at_the_cursor) {
    const char *const examples[] = {"fern", "bush3d"};
    for (int i = 0; i < 2; i++) {
        open_system(examples[i]);
        Box box = app.layout.picture;
        Shot shot = {box.width, box.height, app.view, {0}, false, false};
        Camera camera = scene_camera(&worker.grown->scene, &shot);
        Spot before = camera_project(&camera, (Point3){0, 3, 0});
        give((Input){INPUT_WHEEL, .x = box.x + (int)before.x, .y = box.y + (int)before.y,
                     .amount = 3});
        shot.view = app.view;
        camera = scene_camera(&worker.grown->scene, &shot);
        Spot after = camera_project(&camera, (Point3){0, 3, 0});
        cr_assert(app.view.zoom > 1.9 && hypot(after.x - before.x, after.y - before.y) < 1.5);
        give((Input){INPUT_PRESS, .x = 700, .y = 300});
        give((Input){INPUT_MOVE, .x = 760, .y = 300});
        cr_assert_eq(app.view.yaw != shot.view.yaw, i == 1, "a drag orbits in 3D only");
        cr_assert_eq(app.view.pan.x != shot.view.pan.x, i == 0);
        if (i == 0)
            finish();
    }
}

Test(app, controls_edit_the_text) {
    open_system("parametric");
    Box track = slider_track(&app.layout, 2);
    give((Input){INPUT_PRESS, .x = track.x + track.width / 8, .y = track.y + 3});
    give((Input){INPUT_MOVE, .x = track.x - 5, .y = 0});
    give((Input){.kind = INPUT_RELEASE});
    assert_contains(text(), "define: long = 0\n");
    cr_assert_lt(app.shown.figures.lines, 200);
    control('z');
    assert_contains(text(), "define: long = 0.82\n");
    for (int i = 0; i < 4; i++)
        press(CAP_DOWN);
    press(CAP_RIGHT);
    assert_contains(text(), "susceptibility: 0.005\ntropism: 0 -1 0\naxiom:");
}

Test(app, steps_through_examples_generations_and_growth) {
    open_system("fern");
    press(CAP_DOWN);
    cr_assert_eq(app.shown.figures.lines, 1330);
    press(CAP_RIGHT);
    cr_assert_str_eq(app.document.name, "abop-1.24a");
    control('f');
    type("KOCH SNOW");
    press(CAP_ENTER);
    cr_assert_str_eq(app.document.name, "snowflake");
    type("g");
    for (uint64_t lines = 3; lines <= 768; lines *= 4, settle())
        cr_assert_eq(app.shown.figures.lines, lines);
    cr_assert_not(app.growing);
    type("s");
    cr_assert(app.shown.solid);
}

Test(app, steps_through_the_entries_of_a_fractint_file) {
    write_text(scratch("a.l"),
               "One {\nAngle 4\nAxiom f\nf=ff\n}\nBad {\n}\nTwo {\nAngle 4\nAxiom fff\n}\n");
    open_system("a.l");
    press(CAP_UP);
    cr_assert_eq(app.shown.figures.lines, 16);
    press(CAP_RIGHT);
    assert_contains(app.problem.message, "no Axiom");
    cr_assert_null(app.picture.pixels, "the picture is still that of the entry before");
    press(CAP_RIGHT);
    cr_assert(app.shown.figures.lines == 3 && !app.problem.message[0]);
}

Test(app, never_loses_text_or_overwrites_without_asking) {
    write_text(scratch("my-fern.lsys"), "precious");
    open_system("fern");
    append("# mine");
    give((Input){INPUT_DROP, .text = "missing.lsys"});
    cr_assert_eq(app.dialog, DIALOG_UNSAVED);
    type("d");
    cr_assert(document_is_modified(&app.document),
              "the other file did not open, so the text is still at stake");
    give((Input){.kind = INPUT_CLOSE});
    press(CAP_ESCAPE);
    cr_assert_not(app.quit);
    control('q');
    type("s");
    cr_assert_eq(app.dialog, DIALOG_SAVE_AS);
    press(CAP_ENTER);
    cr_assert_eq(app.dialog, DIALOG_OVERWRITE);
    press(CAP_ENTER);
    cr_assert_str_eq(read_text("my-fern.lsys"), "precious");
    press(CAP_ESCAPE);
    control('a');
    type("nowhere/x.lsys");
    press(CAP_ENTER);
    cr_assert(!app.quit && app.dialog == DIALOG_SAVE_AS);
    control('a');
    type("x");
    press(CAP_ENTER);
    cr_assert(app.quit);
    assert_contains(read_text("x.lsys"), "F -> FF\n# mine");
}

Test(app, never_overwrites_an_example_file) {
    const char *path = write_text(scratch("lsystems/examples/fern.lsys"), "axiom: F\n");
    open_system(path);
    append("F -> FF");
    control('s');
    cr_assert_str_eq(app.field.text.bytes, "my-fern.lsys");
    control('a');
    type(path);
    press(CAP_ENTER);
    cr_assert_str_eq(read_text(path), "axiom: F\n");
}

Test(app, a_new_system_is_ready_to_be_typed_in) {
    open_system("fern");
    control('n');
    control('a');
    type("axiom: FF");
    cr_assert_eq(app.shown.figures.lines, 2);
}

Test(app, follows_another_editor) {
    write_text(scratch("a.lsys"), "axiom: F\n");
    open_system("a.lsys");
    write_text("a.lsys", "axiom: FF\n"); /* which saves by renaming */
    settle();
    cr_assert_eq(app.shown.figures.lines, 2);
    append("# mine");
    write_text("a.lsys", "axiom: FFF\n");
    settle();
    cr_assert_eq(app.dialog, DIALOG_CHANGED);
    type("l");
    cr_assert_eq(app.shown.figures.lines, 3);
    control('z');
    assert_contains(text(), "# mine");
}

Test(app, exports_what_is_shown) {
    open_system("fern");
    control('e');
    control('a');
    type("out.svg");
    press(CAP_ENTER);
    Request request;
    Reply reply;
    const Subject *subject = app_export_request(&app, &request);
    worker_answer(&worker, subject, &request, &reply);
    assert_contains(read_text("out.svg"), "<title>Fern</title>");
    write_text("fern-1.png", "taken");
    type("p");
    cr_assert_str_eq(app.export_path, "fern-2.png");
}

static void expect_axis(Point3 actual, double x, double y, double z) {
    cr_expect_lt(norm(minus(actual, (Point3){x, y, z})), 1e-9, "(%g, %g, %g)", actual.x, actual.y,
                 actual.z);
}

Test(app, the_debugger_shows_the_turtle_and_its_stack) {
    const char *const systems[] = {"axiom: F[&F[+F]]F", "axiom: F(1)[&F[+F]]F"};
    for (int i = 0; i < 2; i++) {
        open_system(write_text(scratch("a.lsys"), systems[i]));
        type("d");
        type(".");
        type(".");
        for (int k = 0; k < 3; k++)
            press(CAP_RIGHT);
        press(CAP_LEFT);
        const Stepping *stepping = &app.shown.stepping;
        cr_assert_str_eq(stepping->current, "+");
        cr_assert_str_eq(stepping->after, "F]]F");
        cr_assert(stepping->probe.depth == 2 && stepping->probe.lines_drawn == 2);
        expect_axis(stepping->probe.turtle.position, 0, 1, -1);
        expect_axis(stepping->probe.turtle.heading, -1, 0, 0);
        expect_axis(stepping->probe.turtle.left, 0, 0, 1);
        expect_axis(stepping->probe.turtle.up, 0, 1, 0);
        expect_axis(stepping->probe.saved[0].heading, 0, 0, -1);
        expect_axis(stepping->probe.saved[1].position, 0, 1, 0);
        type(" ");
        for (int k = 0; k < 9; k++)
            settle();
        cr_assert(stepping->probe.done == 10 && !app.playing);
        if (i == 0)
            finish();
    }
}

Test(app, comparing_jumps_to_the_first_line_that_differs) {
    open_system("fern");
    type("x");
    assert_contains(app.shown.stepping.verdict, "All 38 lines");
    worker.grown->scene.plant.drawing.segments[4].to.x += 0.01;
    app.jump = JUMP_DIFFERENCE;
    app.picture_stale = true;
    settle();
    assert_contains(app.shown.stepping.verdict, "Line 5 differs");
    cr_assert_str_eq(app.shown.stepping.before, "FFFF[+");
}
