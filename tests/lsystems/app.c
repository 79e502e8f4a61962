/* Looking at systems and editing them. */
#include "viewer_driver.h"

#include "lsystems/draw/palette.h"
#include "lsystems/engine/measure.h"

TestSuite(app, .fini = finish);

Test(app, is_idle_when_nothing_changes) {
    open_system("fern");
    cr_assert_eq(app.display.shown.figures.lines, 4118);
    app.repaint = false;
    app_input(&app, &(Input){INPUT_MOVE, .x = 700, .y = 300});
    cr_assert_eq(settle(), 0);
    cr_assert_not(app.repaint);
}

Test(app, keeps_the_last_good_picture_through_an_error) {
    open_system("fern");
    append("G -> [");
    type("\nX -> F");
    cr_assert(app.display.message.failed);
    cr_assert_str_eq(text() + app.display.message.offset, "X -> F");
    app_zoom(&app, 0.5, 700, 300);
    settle();
    cr_assert(app.display.message.failed && app.display.shown.view.zoom == 0.5 &&
              app.display.shown.figures.lines == 4118);
    control('z');
    control('z');
    cr_assert_str_empty(app.display.message.text);
}

Test(app, five_hundred_generations_give_a_message) {
    open_system("fern");
    write_setting(&app.document.editor, KEY_ITERATIONS, NULL, "500", GESTURE_SINGLE);
    settle();
    assert_contains(app.display.message.text, "The highest generation that fits is 38");
    cr_assert_not_null(app.display.picture.pixels);
}

Test(app, draws_on_request_when_live_update_is_off) {
    open_system("snowflake");
    control('l');
    append("+ -> +F");
    cr_assert_eq(app.display.shown.figures.lines, 768);
    give((Input){INPUT_KEY, CAP_ENTER, .shift = true});
    cr_assert_gt(app.display.shown.figures.lines, 768);
}

Test(app, knows_when_nothing_is_in_sight) {
    open_system("snowflake");
    cr_assert_not(app.display.shown.is_blank);
    Box box = app.layout.picture;
    give((Input){INPUT_WHEEL, .x = box.x + box.width / 2, .y = box.y + box.height / 2,
                 .amount = 12});
    cr_assert(app.display.shown.is_blank);
    type("r");
    cr_assert_not(app.display.shown.is_blank);
}

Test(app, zooms_at_the_cursor) {
    const char *const examples[] = {"fern", "bush3d"};
    for (int i = 0; i < 2; i++) {
        open_system(examples[i]);
        Box box = app.layout.picture;
        Shot shot = {box.width, box.height, .view = app.viewpoint.view};
        Camera camera = scene_camera(&worker.grown->scene, &shot);
        Spot before = camera_project(&camera, (Point3){0, 3, 0});
        give((Input){INPUT_WHEEL, .x = box.x + (int)before.x, .y = box.y + (int)before.y,
                     .amount = 3});
        shot.view = app.viewpoint.view;
        camera = scene_camera(&worker.grown->scene, &shot);
        Spot after = camera_project(&camera, (Point3){0, 3, 0});
        cr_assert(app.viewpoint.view.zoom > 1.7 &&
                  hypot(after.x - before.x, after.y - before.y) < 1.5);
        give((Input){INPUT_PRESS, .x = 700, .y = 300});
        give((Input){INPUT_MOVE, .x = 760, .y = 300});
        cr_assert_eq(app.viewpoint.view.yaw != shot.view.yaw, i == 1, "a drag orbits in 3D only");
        cr_assert_eq(app.viewpoint.view.pan.x != shot.view.pan.x, i == 0);
        if (i == 0)
            finish();
    }
}

Test(app, sliders_edit_the_text) {
    open_system("parametric");
    Box track = slider_track(&app.layout, 1);
    give((Input){INPUT_PRESS, .x = track.x + track.width / 8, .y = track.y + 3});
    give((Input){INPUT_MOVE, .x = track.x - 5, .y = 0});
    give((Input){.kind = INPUT_RELEASE});
    assert_contains(text(), "define: long = 0\n");
    cr_assert_lt(app.display.shown.figures.lines, 200);
    control('z');
    assert_contains(text(), "define: long = 0.82\n");
    for (int i = 0; i < 3; i++)
        press(CAP_DOWN);
    press(CAP_RIGHT);
    assert_contains(text(), "susceptibility: 0.005\ntropism: 0 -1 0\naxiom:");
}

Test(app, steps_through_examples_and_generations) {
    open_system("fern");
    press(CAP_DOWN);
    cr_assert_eq(app.display.shown.figures.lines, 1330);
    press(CAP_RIGHT);
    cr_assert_str_eq(app.document.name, "abop-1.24a");
    control('f');
    type("KOCH SNOW");
    press(CAP_ENTER);
    cr_assert_str_eq(app.document.name, "snowflake");
    type("s");
    cr_assert(app.display.shown.solid);
}

Test(app, growth_plays_on_a_timeline) {
    open_system("snowflake");
    uint32_t whole = app.display.shown.checksum;
    type("g");
    size_t frames = 0;
    for (uint32_t before = 0; app.modes.playing; frames++, settle()) {
        cr_assert_neq(app.display.shown.checksum, before, "frame %zu stands still", frames);
        before = app.display.shown.checksum;
    }
    cr_assert(frames > 50 && app.modes.growing && app.modes.time == 1);
    press(CAP_LEFT);
    cr_assert_eq(app.display.shown.figures.lines, 192);
    press(CAP_HOME);
    press(CAP_RIGHT);
    cr_assert_eq(generation_at(&app.display.shown.schedule, app.modes.time), 1);
    click(timeline_track(&app.layout));
    cr_assert_float_eq(app.modes.time, 0.5, 0.01);
    click(timeline_button(&app.layout));
    cr_assert(app.modes.playing);
    press(CAP_ESCAPE);
    cr_assert(!app.modes.growing && app.display.shown.checksum == whole);
}

Test(app, steps_through_the_entries_of_a_fractint_file) {
    write_text(scratch("a.l"),
               "One {\nAngle 4\nAxiom f\nf=ff\n}\nBad {\n}\nTwo {\nAngle 4\nAxiom fff\n}\n");
    open_system("a.l");
    press(CAP_UP);
    cr_assert_eq(app.display.shown.figures.lines, 16);
    press(CAP_RIGHT);
    assert_contains(app.display.message.text, "no Axiom");
    cr_assert_null(app.display.picture.pixels, "the picture is still that of the entry before");
    press(CAP_RIGHT);
    cr_assert(app.display.shown.figures.lines == 3 && !app.display.message.text[0]);
}

Test(app, zooming_in_adds_generations_and_nothing_jumps) {
    const char *const examples[] = {"fern", "snowflake", "dragon", "sierpinski"};
    for (size_t i = 0; i < 4; i++) {
        open_system(examples[i]);
        unsigned first = app.display.shown.generation;
        app_zoom(&app, 4096, 800, 400);
        settle();
        cr_assert_geq(app.display.shown.generation, first + 5, "%s", examples[i]);
        cr_assert_not(document_is_modified(&app.document));
        /* The later plant fills the first one's extent, enlarged. */
        Plant later = worker.grown->closeup.scene.plant;
        Extent assumed = later.extent;
        cr_assert(measure_summarised(&later));
        cr_assert_lt(norm(minus(later.extent.low, assumed.low)) +
                         norm(minus(later.extent.high, assumed.high)),
                     0.09 * extent_size(&assumed), "%s", examples[i]);
        type("r");
        cr_assert_eq(app.display.shown.generation, first);
        if (i < 3)
            finish();
    }
}

static size_t ground_pixels(void) {
    const Canvas *picture = &app.display.picture;
    size_t count = 0;
    for (int i = picture->width * picture->height * 9 / 10; i < picture->width * picture->height;
         i++)
        count += (picture->pixels[i] & 0xffffff) != PAPER;
    return count;
}

Test(app, lines_in_space_stand_on_a_ground_and_can_spin) {
    open_system("fern");
    cr_assert_lt(ground_pixels(), 1000);
    type("t");
    settle();
    double yaw = app.viewpoint.view.yaw;
    settle();
    cr_assert(app.viewpoint.view.yaw > yaw && !app.display.shown.flat);
    cr_assert_gt(ground_pixels(), 5000);
    type("t");
    settle();
    cr_assert_eq(settle(), 0);
}

static const char *slider_labels(void) {
    Slider list[MOST_SLIDERS];
    Text labels = {0};
    for (size_t i = 0, count = sliders_list(&app.sliders, list); i < count; i++)
        text_printf(&labels, "%s,", list[i].label);
    return keep(text_take(&labels));
}

Test(app, shows_only_sliders_that_have_an_effect) {
    write_text(scratch("tree.lsys"), "iterations: 2\naxiom: F\nF -> F[+F]F\n");
    open_system(write_text(scratch("wood.lsys"), "forest: tree.lsys\ntrees: 2"));
    cr_assert_str_eq(slider_labels(), "trees,spacing,seed,");
    press(CAP_UP);
    assert_contains(app.notice.text.bytes, "A forest has no generations");
    type("d");
    cr_assert(!app.modes.stepping && !document_is_modified(&app.document));
    focus_move(&app.focus, FOCUS_SLIDERS);
    press(CAP_RIGHT);
    cr_assert_eq(app.display.shown.figures.lines, 27);
    finish();

    open_system("fern");
    assert_lacks(slider_labels(), "seed");
    finish();
    open_system("stochastic");
    assert_contains(slider_labels(), "seed");
    finish();
    open_system("lattice");
    assert_lacks(slider_labels(), "angle");
    assert_lacks(slider_labels(), "tropism");
}

Test(app, says_so_when_a_slider_changes_nothing) {
    open_system(write_text(scratch("a.lsys"),
                           "define: used = 1\ndefine: idle = 1\naxiom: F+(90)F(used)\n"));
    focus_move(&app.focus, FOCUS_SLIDERS);
    press(CAP_RIGHT);
    settle();
    cr_assert_eq(app.notice.text.length, 0);
    press(CAP_DOWN);
    press(CAP_RIGHT);
    settle();
    assert_contains(text_string(&app.notice.text), "change of idle makes no difference");
}

Test(app, the_cards_show_each_function_as_expected) {
    open_system("fern");
    type("c");
    const Cards *cards = &app.display.cards;
    cr_assert(cards->known && !cards->unfinished && app.layout.words.width > 0);
    for (size_t i = 0; i < FIGURE_COUNT; i++)
        cr_assert_gt(cards->figures[i].drawn_count, 5, "%s", cards->figures[i].card.number);
    const WordRow *row = &cards->words.rows[2];
    cr_assert(cards->words.row_count == 8 && row->length == 43);
    cr_assert_arr_eq(row->symbols, "FF[+F[+X]", 9);
    cr_assert_arr_eq(row->origins, ((uint8_t[]){0, 0, ORIGIN_KEPT, ORIGIN_KEPT, 1, 1}), 6);
    filing_leave(&app, LEAVE_FOR_EXAMPLE, "spiral");
    settle();
    cr_assert(cards->words.row_count == 0 && app.layout.words.width == 0 &&
              app.layout.figures.width > 0);
}
