#include "support/frame.h"

TestSuite(thickness, .init = guard_begin, .fini = guard_end);

static const Segment TREE[] = {{{0, 0, 0}, {0, 5, 0}, .width = 3, .depth = 0, .birth = 4},
                               {{0, 5, 0}, {4, 5, 3}, .width = 3, .depth = 1, .birth = 5},
                               {{4, 5, 3}, {6, 10, 8}, .width = 3, .depth = 2, .birth = 3},
                               {{0, -5, 0}, {0, 0, 0}, .width = 3, .depth = 0, .birth = 2}};

Test(thickness, follows_depth) {
    Drawing *drawing = drawing_of(TREE, 4);
    calling("thickness_by_depth(segments of depth 0 1 2 0, 8, 0.5)");
    thickness_by_depth(drawing, 8, 0.5);
    expect_field(drawing, "width", "8 4 2 8");
    calling("thickness_by_depth(segments of depth 0 1 2 0, 1, 3)");
    thickness_by_depth(drawing, 1, 3);
    expect_field(drawing, "width", "1 3 9 1");
}

Test(thickness, follows_age) {
    Drawing *drawing = drawing_of(TREE, 4);
    calling("thickness_by_age(segments born in 4 5 3 2, 8, 0.5)");
    thickness_by_age(drawing, 8, 0.5);
    expect_field(drawing, "width", "2 1 4 8");
    drawing = drawing_of(TREE, 3);
    calling("thickness_by_age(segments born in 4 5 3, 9, 2)");
    thickness_by_age(drawing, 9, 2);
    expect_field(drawing, "width", "18 36 9");
    drawing = drawing_of(TREE, 2);
    calling("thickness_by_age(segments born in 4 5, 9, 2)");
    thickness_by_age(drawing, 9, 2);
    expect_field(drawing, "width", "9 18");
    calling("thickness_by_age(no segments, 8, 0.5)");
    thickness_by_age(drawing_of(NULL, 0), 8, 0.5);
}

Test(thickness, follows_position) {
    Drawing *drawing = drawing_of(TREE, 4);
    calling("thickness_by_position(%s, 8, 0.5)", show_segments(drawing).text);
    thickness_by_position(drawing, 8, 0.5);
    expect_field(drawing, "width", "8 6 4.5 8");
    drawing = drawing_of(TREE, 1);
    calling("thickness_by_position(%s, 8, 0.5)", show_segments(drawing).text);
    thickness_by_position(drawing, 8, 0.5);
    expect_field(drawing, "width", "8");
    drawing = drawing_of((Segment[]){{{0.3, 0.5, 0.4}, {0, 0, 0}, .width = 3},
                                     {{0, 0.25, 0.1}, {0, 0.1, 0.1}, .width = 3}},
                         2);
    calling("thickness_by_position(%s, 10, 0.5)", show_segments(drawing).text);
    thickness_by_position(drawing, 10, 0.5);
    expect_field(drawing, "width", "2.5 6.75");
    drawing = drawing_of((Segment[]){{{2, 0, 0}, {4, 0, 0}, .width = 3}}, 1);
    calling("thickness_by_position(%s, 8, 0.5)", show_segments(drawing).text);
    thickness_by_position(drawing, 8, 0.5);
    expect_field(drawing, "width", "6");
    drawing = drawing_of(
        (Segment[]){{{0, 0, 0}, {0, 1, 0}, .width = 3}, {{0, 4, 0}, {0, 1, 0}, .width = 3}}, 2);
    calling("thickness_by_position(%s, 8, 0.25)", show_segments(drawing).text);
    thickness_by_position(drawing, 8, 0.25);
    expect_field(drawing, "width", "8 6");
}
