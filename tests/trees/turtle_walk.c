#include "support/frame.h"

#include "tests/harness/check_turtle.h"

TestSuite(turtle_walk, .init = guard_begin, .fini = guard_end);

static const TurtleUnderTest *upright(void) {
    static TurtleUnderTest turtle = {.name = "turtle_walk", .walk = turtle_walk};
    turtle.settings = test_settings();
    turtle.settings.start = frame_of(Y, MINUS_X, Z);
    return &turtle;
}

static Drawing *walk(const char *text, size_t limit, Status expected) {
    Drawing *out = drawing_of(NULL, 0);
    out->limit = limit;
    calling("turtle_walk(%s, settings, out)\nheading along y, with width 8, narrowing 0.5, step 1 "
            "and angles of 90",
            show_word(text).text);
    expect_status(walk_traced(upright(), text, out), expected);
    return out;
}

Test(turtle_walk, starts_as_the_settings_say) {
    const Drawing *drawing = walk("F", 0, STATUS_OK);
    expect_text(NULL, show_segments(drawing).text, "(0, 0, 0) to (0, 1, 0)");
    expect_field(drawing, "width", "8");
    expect_field(drawing, "parent", "NONE");
    expect_field(walk("FF", 0, STATUS_OK), "parent", "NONE 0");
}

Test(turtle_walk, restores_everything_at_a_bracket) {
    expect_text(NULL, show_segments(walk("[-F]F", 0, STATUS_OK)).text,
                "(0, 0, 0) to (1, 0, 0); (0, 0, 0) to (0, 1, 0)");
    expect_field(walk("[!F]F", 0, STATUS_OK), "width", "4 8");
    expect_field(walk("[F]F", 0, STATUS_OK), "depth", "1 0");
    const Drawing *drawing = walk("F[-!'F[F]]F", 0, STATUS_OK);
    expect_text(NULL, show_segments(drawing).text,
                "(0, 0, 0) to (0, 1, 0); (0, 1, 0) to (1, 1, 0); (1, 1, 0) to (2, 1, 0); (0, 1, 0) "
                "to (0, 2, 0)");
    expect_field(drawing, "width", "8 4 4 8");
    expect_field(drawing, "colour", "0 1 1 0");
    expect_field(drawing, "parent", "NONE 0 1 0");
    expect_field(drawing, "depth", "0 1 2 0");
}

Test(turtle_walk, fills_polygons) {
    expect_count("The number of corners:", walk("{f-f-f}", 0, STATUS_OK)->corners.count, 4);
    const Drawing *drawing = walk("f{f-f'}f", 0, STATUS_OK);
    expect_count("The number of polygons:", drawing->polygon_count, 1);
    expect_count("Its corners:", drawing->polygons[0].count, 3);
    expect_count("Its colour:", (uint64_t)drawing->polygons[0].colour, 1);
    expect_point("Its first corner:", drawing->corners.items[0], Y);
}

Test(turtle_walk, reports_trouble) {
    const char *const unbalanced[] = {"F]", "[F", "]F[", "f}", "[{f]"};
    for (size_t i = 0; i < 5; i++)
        walk(unbalanced[i], 0, STATUS_UNBALANCED);
    walk("[FFF]", 2, STATUS_NO_MEMORY);
    walk("", 0, STATUS_OK);
}

Test(turtle_walk, takes_deep_and_long_words) {
    expect_turtle_without_limits(upright());
}

Test(turtle_walk, copes_when_memory_runs_out) {
    expect_turtle_coping(upright(), "[F{f-f-f}L]", 6);
}
