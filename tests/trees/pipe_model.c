#include "support/frame.h"

TestSuite(pipe_model, .init = guard_begin, .fini = guard_end);

static Drawing *piped(const size_t *parents, size_t count, double tip, double exponent) {
    Drawing *drawing = drawing_of(NULL, 0);
    for (size_t i = 0; i < count; i++)
        drawing_add_segment(drawing, (Segment){.parent = parents[i], .width = 77});
    calling("pipe_model(segments of width 77 with the parents %s, %g, %g)",
            count < 20 ? show_field(drawing, "parent").text : "NONE 0 1 2 ...", tip, exponent);
    pipe_model(drawing, tip, exponent);
    suspect(drawing->segments[count - 1].width > 8 || drawing->segments[0].width > 77,
            "The old widths count. They mean nothing here: clear them first.");
    return drawing;
}

Test(pipe_model, adds_up_cross_sections) {
    expect_field(piped((size_t[]){NONE, 0}, 2, 3, 2), "width", "3 3");
    Drawing *drawing = piped((size_t[]){NONE, 0, 0, 0, 0}, 5, 3, 2);
    suspect(near(drawing->segments[0].width, 12),
            "Widths are added. It is their powers that add up.");
    expect_field(drawing, "width", "6 3 3 3 3");
}

Test(pipe_model, works_from_the_tips_down) {
    Drawing *drawing = piped((size_t[]){NONE, 0, 1, 1, 0, NONE}, 6, 1, 1);
    suspect(near(drawing->segments[0].width, 2), "Parents before children. A width is known only "
                                                 "once all the children's are: go backwards.");
    expect_field(drawing, "width", "3 2 1 1 1 1");
    expect_field(piped((size_t[]){NONE, 0, 0}, 3, 2, 3), "width", "2.519842 2 2");
}

Test(pipe_model, takes_linear_time) {
    enum { COUNT = 200000 };
    guard_allow_long_run();
    static size_t parents[COUNT] = {NONE};
    for (size_t i = 1; i < COUNT; i++)
        parents[i] = i < COUNT - 4 ? i - 1 : COUNT - 5;
    expect_number(piped(parents, COUNT, 1, 2)->segments[0].width, 2);
}
