/* The viewer's opening, saving and exporting. */
#include "viewer_driver.h"

#include "lsystems/draw/image.h"

TestSuite(filing, .fini = finish);

Test(filing, never_loses_text_or_overwrites_without_asking) {
    write_text(scratch("my-fern.lsys"), "precious");
    open_system("fern");
    append("# mine");
    give((Input){INPUT_DROP, .text = "missing.lsys"});
    cr_assert_eq(app.dialog.kind, DIALOG_UNSAVED);
    type("d");
    cr_assert(document_is_modified(&app.document),
              "the other file did not open, so the text is still at stake");
    give((Input){.kind = INPUT_CLOSE});
    press(CAP_ESCAPE);
    cr_assert_not(app.filing.quit);
    control('q');
    type("s");
    cr_assert_eq(app.dialog.kind, DIALOG_SAVE_AS);
    press(CAP_ENTER);
    cr_assert_eq(app.dialog.kind, DIALOG_OVERWRITE);
    press(CAP_ENTER);
    cr_assert_str_eq(read_text("my-fern.lsys"), "precious");
    press(CAP_ESCAPE);
    control('a');
    type("nowhere/x.lsys");
    press(CAP_ENTER);
    cr_assert(!app.filing.quit && app.dialog.kind == DIALOG_SAVE_AS);
    control('a');
    type("x");
    press(CAP_ENTER);
    cr_assert(app.filing.quit);
    assert_contains(read_text("x.lsys"), "F -> FF\n# mine");
}

Test(filing, never_overwrites_an_example_file) {
    const char *path = write_text(scratch("lsystems/examples/fern.lsys"), "axiom: F\n");
    open_system(path);
    append("F -> FF");
    control('s');
    cr_assert_str_eq(app.dialog.name.text.bytes, "my-fern.lsys");
    control('a');
    type(path);
    press(CAP_ENTER);
    cr_assert_str_eq(read_text(path), "axiom: F\n");
}

Test(filing, a_new_system_is_ready_to_be_typed_in) {
    open_system("fern");
    control('n');
    control('a');
    type("axiom: FF");
    cr_assert_eq(app.display.shown.figures.lines, 2);
}

Test(filing, follows_another_editor) {
    write_text(scratch("a.lsys"), "axiom: F\n");
    open_system("a.lsys");
    write_text("a.lsys", "axiom: FF\n"); /* which saves by renaming */
    settle();
    cr_assert_eq(app.display.shown.figures.lines, 2);
    append("# mine");
    write_text("a.lsys", "axiom: FFF\n");
    settle();
    cr_assert_eq(app.dialog.kind, DIALOG_CHANGED);
    type("l");
    cr_assert_eq(app.display.shown.figures.lines, 3);
    control('z');
    assert_contains(text(), "# mine");
}

Test(filing, exports_what_is_shown) {
    open_system("fern");
    control('e');
    control('a');
    type("out.svg");
    press(CAP_ENTER);
    Request request;
    Reply reply;
    const Subject *subject = filing_next_export(&app, &request);
    worker_answer(&worker, subject, &request, &reply);
    assert_contains(read_text("out.svg"), "<title>Fern</title>");
    write_text("fern-1.png", "taken");
    type("p");
    cr_assert_str_eq(app.filing.export_path, "fern-2.png");
}

static Canvas export_now(const char *path) {
    Request request;
    Reply reply;
    Canvas picture = {0};
    const Subject *subject = filing_next_export(&app, &request);
    cr_assert_not_null(subject);
    worker_answer(&worker, subject, &request, &reply);
    cr_assert(image_load(path, &picture, &(Text){0}));
    return picture;
}

Test(filing, export_asks_for_a_size) {
    open_system("snowflake");
    control('e');
    press(CAP_TAB);
    type("wide");
    press(CAP_ENTER);
    cr_assert(app.dialog.kind == DIALOG_EXPORT && !app.filing.export_path);
    assert_contains(app.notice.text.bytes, "a size such as 1280x800");
    control('a');
    type("300x200");
    press(CAP_ENTER);
    Canvas picture = export_now("snowflake.png");
    cr_assert(picture.width == 300 && picture.height == 200);
    canvas_free(&picture);
}

Test(filing, a_snapshot_from_close_up_is_what_the_window_shows) {
    open_system("snowflake");
    app_zoom(&app, 9, app.layout.picture.x + app.layout.picture.width / 2,
             app.layout.picture.y + 40);
    type("p");
    Canvas picture = export_now("snowflake-1.png");
    cr_assert_gt(app.display.shown.added_by_zoom, 0);
    cr_assert_arr_eq(picture.pixels, app.display.picture.pixels,
                     (size_t)picture.width * (size_t)picture.height * sizeof(Pixel));
    canvas_free(&picture);
}

Test(filing, open_lists_files_and_finds_what_save_wrote) {
    write_text(scratch("plants/notes.txt"), "");
    write_text(scratch("plants/old.lsys"), "axiom: FF\n");
    open_system("fern");
    control('s');
    type("plants/young");
    press(CAP_ENTER);
    press(CAP_RIGHT);
    control('o');
    cr_assert_str_eq(keep(list_join(&app.dialog.files, " ")), "old.lsys young.lsys ../");
    press(CAP_ENTER);
    cr_assert_str_eq(app.document.path, "plants/young.lsys");

    control('o');
    type("old");
    press(CAP_ENTER);
    cr_assert_eq(app.display.shown.figures.lines, 2);

    control('o');
    type("missing");
    press(CAP_ENTER);
    cr_assert_eq(app.dialog.kind, DIALOG_OPEN);
    control('a');
    type("pl");
    press(CAP_DOWN);
    press(CAP_ENTER);
    cr_assert_str_eq(app.dialog.name.text.bytes, "plants/");
}
