#include "support/frame.h"

TestSuite(pipe_model, .init = guard_begin, .fini = guard_end);

static Drawing *piped(const size_t *parents, size_t count, double tip, double exponent) {
    Drawing *drawing = drawing_of(NULL, 0);
    for (size_t i = 0; i < count; i++)
        drawing_add_segment(drawing, (Segment){.parent = parents[i], .width = 77});
    calling("pipe_model(segments of width 77 with the parents %s, %g, %g)",
            count < 20 ? show_field(drawing, "parent").text : "NONE 0 1 2 ...", tip, exponent);
    pipe_model(drawing, tip, exponent);
    return drawing;
}

static Shown widths_after(double old_width) {
    Drawing *drawing = drawing_of(
        (Segment[]){{.parent = NONE, .width = old_width}, {.parent = 0, .width = old_width}}, 2);
    calling("pipe_model(a segment and its child, 3, 2), with old widths of 77 and of 5");
    pipe_model(drawing, 3, 2);
    return show_field(drawing, "width");
}

Test(pipe_model, adds_up_cross_sections) {
    Shown thick = widths_after(77), thin = widths_after(5);
    if (strcmp(thick.text, thin.text) != 0)
        fail("Expected: 3 3, both times\nActual:   %s, and %s\nYour result depends on the old "
             "widths, "
             "which mean nothing here. One is read before it is set.",
             thick.text, thin.text);
    expect_field(piped((size_t[]){NONE, 0}, 2, 3, 2), "width", "3 3");
    Drawing *drawing = piped((size_t[]){NONE, 0, 0, 0, 0}, 5, 3, 2);
    expect_field(drawing, "width", "6 3 3 3 3");
    expect_field(piped((size_t[]){NONE, 0, 0}, 3, 1, 2), "width", "1.414214 1 1");
}

Test(pipe_model, works_from_the_tips_down) {
    Drawing *drawing = piped((size_t[]){NONE, 0, 1, 1, 0, NONE}, 6, 1, 1);
    expect_field(drawing, "width", "3 2 1 1 1 1");
    expect_field(piped((size_t[]){NONE, 0, 0}, 3, 2, 3), "width", "2.519842 2 2");
    expect_field(piped((size_t[]){NONE, 0, 1, 2, 2}, 5, 1, 1), "width", "2 2 2 1 1");
}

Test(pipe_model, takes_linear_time) {
    enum { COUNT = 200000 };
    guard_allow_long_run();
    static size_t parents[COUNT] = {NONE};
    for (size_t i = 1; i < COUNT; i++)
        parents[i] = i < COUNT - 4 ? i - 1 : COUNT - 5;
    expect_number(piped(parents, COUNT, 1, 2)->segments[0].width, 2);
}
