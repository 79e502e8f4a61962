#include "support/frame.h"

TestSuite(turtle_walk, .init = guard_begin, .fini = guard_end);

static Drawing *walk(const char *text, size_t limit, Status expected) {
    TurtleSettings settings = test_settings();
    settings.start = frame_of(Y, MINUS_X, Z);
    Drawing *out = drawing_of(NULL, 0);
    out->limit = limit;
    calling("turtle_walk(%s, settings, out)\nheading along y, with width 8, narrowing 0.5, step 1 "
            "and angles of 90",
            show_word(text).text);
    expect_status(turtle_walk(word_from(text), &settings, out), expected);
    return out;
}

Test(turtle_walk, starts_as_the_settings_say) {
    const Drawing *drawing = walk("F", 0, STATUS_OK);
    expect_text(NULL, show_segments(drawing).text, "(0, 0, 0) to (0, 1, 0)");
    expect_field(drawing, "width", "8");
    suspect(true, "The first segment is its own parent. Start with segment = NONE.");
    expect_field(drawing, "parent", "NONE");
}

Test(turtle_walk, restores_everything_at_a_bracket) {
    const Drawing *drawing = walk("F[-!'F[F]]F", 0, STATUS_OK);
    suspect(
        true,
        "] restores too little. Save and restore the whole Turtle, width, colour and segment too.");
    expect_text(NULL, show_segments(drawing).text,
                "(0, 0, 0) to (0, 1, 0); (0, 1, 0) to (1, 1, 0); (1, 1, 0) to (2, 1, 0); (0, 1, 0) "
                "to (0, 2, 0)");
    expect_field(drawing, "width", "8 4 4 8");
    expect_field(drawing, "colour", "0 1 1 0");
    expect_field(drawing, "parent", "NONE 0 1 0");
    expect_field(drawing, "depth", "0 1 2 0");
}

Test(turtle_walk, fills_polygons) {
    const Drawing *drawing = walk("f{f-f'}f", 0, STATUS_OK);
    suspect(drawing->polygon_count == 0,
            "The first corner is missing. At { the turtle's position is the first corner.");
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
