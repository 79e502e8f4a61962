#include "support/frame.h"

#include "tests/harness/check_turtle.h"

TestSuite(turtle_act, .init = guard_begin, .fini = guard_end);

/* Acts on each module in turn, starting at (1, 0, 0), unturned, with colour 2 and depth 3. */
static Status act_on_each(const Word *word, const TurtleSettings *settings, Drawing *out) {
    Turtle turtle = {X, settings->start, .width = 8, .colour = 2, .depth = 3, .segment = NONE};
    for (size_t i = 0; i < word->count; i++) {
        unsigned char symbol = word->modules[i].symbol;
        if (!(symbol == '{' ? drawing_open_polygon(out)
                            : turtle_act(&turtle, word, i, settings, out)))
            return STATUS_NO_MEMORY;
    }
    return STATUS_OK;
}

static void act(const char *text, const TurtleSettings *settings, Drawing *out) {
    calling("turtle_act on each module of %s, from (1, 0, 0) heading along x\nwith width 8, colour "
            "2, depth 3, step %g, narrowing 0.5%s",
            text, settings->step, strchr(text, '@') ? "; @ gives a module's birth" : "");
    TurtleUnderTest turtle = {"turtle_act", act_on_each, *settings};
    expect_bool(walk_traced(&turtle, text, out) == STATUS_OK, true);
}

static Drawing *drawn(const char *text) {
    TurtleSettings settings = test_settings();
    Drawing *out = drawing_of(NULL, 0);
    act(text, &settings, out);
    return out;
}

Test(turtle_act, draws_and_moves) {
    expect_text(NULL, show_segments(drawn("fF")).text, "(2, 0, 0) to (3, 0, 0)");
    expect_text(NULL, show_segments(drawn("F+F(2.5)")).text,
                "(1, 0, 0) to (2, 0, 0); (2, 0, 0) to (2, 2.5, 0)");
    const Drawing *drawing = drawn("ff(2)GF");
    expect_text(NULL, show_segments(drawing).text, "(4, 0, 0) to (5, 0, 0)");
}

Test(turtle_act, fills_in_each_segment) {
    const Drawing *drawing = drawn("F@4!'F@1f!(3)'(7)F");
    expect_field(drawing, "width", "8 4 3");
    expect_field(drawing, "colour", "2 3 7");
    expect_field(drawing, "depth", "3 3 3");
    expect_field(drawing, "birth", "4 1 0");
    expect_field(drawing, "parent", "NONE 0 1");
    drawing = drawn("'(-4)F");
    expect_field(drawing, "colour", "0");
    expect_field(drawn("FF"), "parent", "NONE 0");
}

Test(turtle_act, places_leaves_and_corners) {
    TurtleSettings settings = test_settings();
    settings.step = 2;
    Drawing *drawing = drawing_of(NULL, 0);
    act("+L(3)L", &settings, drawing);
    expect_count("The number of leaves:", drawing->leaf_count, 2);
    Leaf leaf = drawing->leaves[0];
    expect_point("The leaf's position:", leaf.position, X);
    expect_point("The leaf's heading:", leaf.heading, Y);
    expect_point("The leaf's left:", leaf.left, MINUS_X);
    expect_text("Both sizes and the colour:",
                show("%g %g %d", leaf.size, drawing->leaves[1].size, leaf.colour).text, "3 1 2");

    drawing_open_polygon(drawing);
    act("f+F", &settings, drawing);
    expect_count("The corners of the open polygon:", drawing->pending.count, 2);
    expect_point("The last corner:", drawing->pending.items[1], (Point3){3, 2, 0});
}

Test(turtle_act, bends_after_each_line) {
    TurtleSettings settings = test_settings();
    settings.tropism = MINUS_Y;
    settings.susceptibility = M_PI / 2;
    Drawing *out = drawing_of(NULL, 0);
    act("fFF", &settings, out);
    expect_text("With a tropism that bends x into -y:", show_segments(out).text,
                "(2, 0, 0) to (3, 0, 0); (3, 0, 0) to (3, -1, 0)");
    Drawing *again = drawing_of(NULL, 0);
    act("FF", &settings, again);
    expect_text("With the same tropism:", show_segments(again).text,
                "(1, 0, 0) to (2, 0, 0); (2, 0, 0) to (2, -1, 0)");
    out->limit = 2;
    calling("turtle_act on F, when the drawing is full");
    expect_bool(turtle_act(&(Turtle){.frame = settings.start}, word_from("F"), 0, &settings, out),
                false);
}

/* Here the test itself opens a polygon at the {, so that corners need memory. */
Test(turtle_act, copes_when_memory_runs_out) {
    TurtleUnderTest turtle = {"turtle_act", act_on_each, test_settings()};
    expect_turtle_coping(&turtle, "{FL", 2);
    expect_turtle_coping(&turtle, "{fF", 1);
}
