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
    suspect(near(drawing->segments[0].width, 0),
            "Multiplying by the depth. The ratio applies once for each level: pow(ratio, depth).");
    expect_field(drawing, "width", "8 4 2 8");
}

Test(thickness, follows_age) {
    Drawing *drawing = drawing_of(TREE, 4);
    calling("thickness_by_age(segments born in 4 5 3 2, 8, 0.5)");
    thickness_by_age(drawing, 8, 0.5);
    suspect(near(drawing->segments[3].width, 2), "Counting from generation 0. The oldest segment "
                                                 "has the width `base`, whenever it was born.");
    suspect(near(drawing->segments[0].width, 8),
            "The first segment is taken for the oldest. Look for the earliest birth among all.");
    expect_field(drawing, "width", "2 1 4 8");
    calling("thickness_by_age(no segments, 8, 0.5)");
    thickness_by_age(drawing_of(NULL, 0), 8, 0.5);
}

Test(thickness, follows_position) {
    Drawing *drawing = drawing_of(TREE, 4);
    calling("thickness_by_position(%s, 8, 0.5)", show_segments(drawing).text);
    thickness_by_position(drawing, 8, 0.5);
    suspect(near(drawing->segments[1].width, 4),
            "Only the starts are measured. The greatest height and distance may be at a `to`.");
    expect_field(drawing, "width", "8 6 4.5 8");
    drawing = drawing_of(TREE, 1);
    calling("thickness_by_position(%s, 8, 0.5)", show_segments(drawing).text);
    thickness_by_position(drawing, 8, 0.5);
    suspect(true,
            "Dividing by zero. A bare trunk is nowhere away from the y axis; the share is then 0.");
    expect_field(drawing, "width", "8");
}
