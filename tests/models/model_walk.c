#include "support/cases.h"

TestSuite(model_walk, .init = guard_begin, .fini = guard_end);

static Drawing *walk(const char *text, size_t limit, Status expected) {
    Drawing *out = drawing_of(NULL, 0);
    out->limit = limit;
    calling("model_walk(%s, settings, out)\nheading along y with the step %g and the width 8; F "
            "and G draw, L is a leaf and K an organ",
            show_word(text).text, upright()->step);
    expect_status(model_walk(modules(text), upright(), out), expected);
    return out;
}

static void expect_lines(const char *text, const char *expected) {
    expect_text(NULL, show_segments(walk(text, 0, STATUS_OK)).text, expected);
}

Test(model_walk, walks_as_the_full_turtle_does) {
    const Drawing *drawing = walk("F@3[-!F(2)@4[F]]F", 0, STATUS_OK);
    expect_text(NULL, show_segments(drawing).text,
                "(0, 0, 0) to (0, 1, 0); (0, 1, 0) to (2, 1, 0); (2, 1, 0) to (3, 1, 0); (0, 1, 0) "
                "to (0, 2, 0)");
    expect_field(drawing, "depth", "0 1 2 0");
    expect_field(drawing, "width", "8 4 4 8");
    expect_field(drawing, "parent", "NONE 0 1 0");
    expect_field(drawing, "birth", "3 4 0 0");
}

Test(model_walk, takes_a_command_as_a_whole) {
    upright()->is_organ['F'] = true;
    expect_lines("~F@GsF", "(0, 0, 0) to (0, 1, 0)");
    expect_count("The number of leaves:", walk("?L(0,0,0)", 0, STATUS_OK)->leaf_count, 0);
    expect_count("The number of organs:", walk("~K~L@O", 0, STATUS_OK)->organ_count, 2);
}

Test(model_walk, the_scale_applies_to_lengths_and_not_to_angles) {
    upright()->step = 5;
    expect_lines("@D(2)FfF(3)-(90)f(1)F",
                 "(0, 0, 0) to (0, 10, 0); (0, 20, 0) to (0, 26, 0); (2, 26, 0) to (12, 26, 0)");
    expect_lines("@D(2)[@D(3)]F", "(0, 0, 0) to (0, 10, 0)");
    expect_field(walk("@D(2)F!(3)F!F", 0, STATUS_OK), "width", "8 6 3");
    const Drawing *drawing = walk("@D(2)LL(3)", 0, STATUS_OK);
    expect_count("The number of leaves:", drawing->leaf_count, 2);
    expect_near("The size of the first:", drawing->leaves[0].size, 2);
    expect_near("The size of the second:", drawing->leaves[1].size, 6);
    upright()->is_leaf['F'] = true;
    expect_lines("F", "(0, 0, 0) to (0, 5, 0)");
}

Test(model_walk, only_polygon_act_makes_corners) {
    expect_polygons(walk("{.GG.-GG.}", 0, STATUS_OK), "(0, 0, 0) (0, 2, 0) (2, 2, 0)");
    expect_polygons(walk("{f-f}", 0, STATUS_OK), "(0, 0, 0) (0, 1, 0) (1, 1, 0)");
    expect_polygons(walk("[-G{.].G.}", 0, STATUS_OK), "(1, 0, 0) (0, 0, 0) (0, 1, 0)");
}

Test(model_walk, reports_trouble) {
    const char *const unbalanced[] = {"F]", "[F", "]F[", "f}", "[{f]"};
    for (size_t i = 0; i < 5; i++)
        walk(unbalanced[i], 0, STATUS_UNBALANCED);
    walk("[FFF]", 2, STATUS_NO_MEMORY);
    walk("[~K~K]", 1, STATUS_NO_MEMORY);
    walk("", 0, STATUS_OK);
}
