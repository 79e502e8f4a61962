#include "support/systems.h"

TestSuite(visible_lines, .init = guard_begin, .fini = guard_end);

static Lens lens_at(Point3 eye, double zoom, bool flat) {
    return (Lens){eye, {1, 0, 0}, {0, 1, 0}, {0, 0, -1}, zoom, flat, -100, 100, -50, 50};
}

static void expect_radius(bool flat, Ball ball, double expected) {
    Lens lens = lens_at((Point3){0, 0, 10}, flat ? 10 : 100, flat);
    calling("apparent_radius(lens, {%s, %g})\nwith a %s lens at (0, 0, 10) that looks along -z, "
            "zoom %g, x within 100, y within 50",
            show_point(ball.centre).text, ball.radius, flat ? "flat" : "perspective", lens.zoom);
    expect_number(apparent_radius(&lens, ball), expected);
}

Test(visible_lines, measure_balls_through_a_flat_lens) {
    expect_radius(true, (Ball){{0, 0, 50}, 2}, 20);
    expect_radius(true, (Ball){{11.9, 0, 0}, 2}, 20);
    const Point3 outside[] = {{12.1, 0, 0}, {-12.1, 0, 0}, {0, 7.1, 0}, {0, -7.1, 0}};
    for (size_t i = 0; i < 4; i++)
        expect_radius(true, (Ball){outside[i], 2}, -1);
    expect_radius(true, (Ball){{0, 0, 0}, -1}, -1);
    expect_radius(true, (Ball){{0, -6.9, 0}, 2}, 20);
    expect_radius(true, (Ball){{10.4, 0, 0}, 0.5}, 5);
    expect_radius(true, (Ball){{10.6, 0, 0}, 0.5}, -1);
    expect_radius(true, (Ball){{0, 0, 0}, 0}, 0);
}

Test(visible_lines, measure_balls_on_any_part_of_the_screen) {
    const Lens strip = {{0, 0, 10}, {1, 0, 0}, {0, 1, 0}, {0, 0, -1}, 10, true, -100, -60, 20, 40};
    const Point3 centres[] = {{-8, 3, 0}, {-11.1, 3, 0}, {-4.9, 3, 0}, {-8, 0.9, 0}, {-8, 5.1, 0}};
    for (size_t i = 0; i < 5; i++) {
        calling("apparent_radius(lens, {%s, 1})\nwith a flat lens at the origin, zoom 10, x from "
                "-100 to -60, y from 20 to 40",
                show_point(centres[i]).text);
        expect_number(apparent_radius(&strip, (Ball){centres[i], 1}), i ? -1 : 10);
    }
    calling("apparent_radius(lens, {(-9, 2.5, 0), 0.25}), with the same lens");
    expect_number(apparent_radius(&strip, (Ball){{-9, 2.5, 0}, 0.25}), 2.5);
}

Test(visible_lines, measure_balls_in_perspective) {
    expect_radius(false, (Ball){{0, 0, 0}, 2}, 25);
    expect_radius(false, (Ball){{12.7, 0, 0}, 2}, 25);
    expect_radius(false, (Ball){{13, 0, 0}, 2}, -1);
    expect_radius(false, (Ball){{0, 0, 9}, 2}, INFINITY);
    expect_radius(false, (Ball){{0, 0, 12.1}, 2}, -1);
    expect_radius(false, (Ball){{0, 0, 5}, 1}, 25);
    expect_radius(false, (Ball){{0, 7.2, 0}, 2}, 25);
    expect_radius(false, (Ball){{0, 7.3, 0}, 2}, -1);
    expect_radius(false, (Ball){{0, 0, 7.5}, 2}, 400);
    expect_radius(false, (Ball){{0, 0, 10.5}, 2}, INFINITY);
    expect_radius(false, (Ball){{0, 0, 11.5}, 2}, INFINITY);
}

/* The summaries of F -> FF, and of D -> fFf and E -> Ff at level 1, are simple enough to write
 * down. */
static const Drawing *seen(const char *word, unsigned n, Lens lens, uint64_t budget,
                           Status expected) {
    static Summaries levels[41];
    for (unsigned level = 0; level <= n; level++) {
        double length = ldexp(1, (int)level);
        levels[level].of['F'] = (Summary){true, pose_at_rest(), {{length / 2, 0, 0}, length / 2}};
        levels[level].of['F'].motion.position.x = length;
    }
    levels[1].of['D'] = (Summary){true, pose_at_rest(), {{1.5, 0, 0}, 0.5}};
    levels[1].of['D'].motion.position.x = 3;
    levels[1].of['E'] = (Summary){true, pose_at_rest(), {{0.5, 0, 0}, 0.5}};
    levels[1].of['E'].motion.position.x = 2;
    const Rules rules = {{['F'] = "FF", ['D'] = "fFf", ['E'] = "Ff", ['A'] = "[+"}};
    Recorder *recorder = new_recorder(100);
    calling(
        "visible_lines(\"%s\", {F -> FF, D -> fFf, E -> Ff, A -> [+}, %u, levels, {detail 0.5, "
        "budget %u}, "
        "walker)\nwith a flat lens at x = %.0f, zoom %g, x within 100, and a sink that takes 100 "
        "lines",
        word, n, (unsigned)budget, lens.eye.x, lens.zoom);
    Status status =
        visible_lines(word, &rules, n, levels, &(Sight){lens, 0.5, budget}, &recorder->walker);
    expect_status(status, expected);
    return recorder->drawing;
}

Test(visible_lines, skip_what_is_off_the_screen) {
    const Drawing *drawing =
        seen("F", 40, lens_at((Point3){1000001, 0, 0}, 200, true), 40, STATUS_OK);
    expect_text(NULL, show_segments(drawing).text,
                "(1000000, 0, 0) to (1000001, 0, 0); (1000001, 0, 0) to (1000002, 0, 0)");
    seen("F", 40, lens_at((Point3){1000001, 0, 0}, 200, true), 39, STATUS_OVERFLOW);
    drawing = seen("F", 10, lens_at((Point3){701, 0, 0}, 200, true), 40, STATUS_OK);
    expect_text(NULL, show_segments(drawing).text,
                "(700, 0, 0) to (701, 0, 0); (701, 0, 0) to (702, 0, 0)");
}

Test(visible_lines, stop_at_the_size_of_a_pixel) {
    expect_text(NULL,
                show_segments(seen("F", 11, lens_at((Point3){0}, 0.0009, true), 9, STATUS_OK)).text,
                "(0, 0, 0) to (1024, 0, 0); (1024, 0, 0) to (2048, 0, 0)");
    const Drawing *drawing = seen("AD]", 1, lens_at((Point3){0}, 0.1, true), 9, STATUS_OK);
    expect_text(NULL, show_segments(drawing).text, "(0, 1.5, 0) to (0, 1.5, 0)");
    calling("visible_lines(\"AD]\", ...), where one line stands for D");
    expect_field(drawing, "depth", "1");
    seen("F", 20, lens_at((Point3){0}, 0.1, true), 5000, STATUS_NO_MEMORY);
    expect_text(NULL,
                show_segments(seen("D", 1, lens_at((Point3){0}, 0.1, true), 9, STATUS_OK)).text,
                "(1.5, 0, 0) to (1.5, 0, 0)");
    expect_text(NULL,
                show_segments(seen("E", 1, lens_at((Point3){0}, 0.1, true), 9, STATUS_OK)).text,
                "(0.5, 0, 0) to (0.5, 0, 0)");
    /* A radius of 1 at a zoom of 0.5 is exactly the detail. */
    expect_text(NULL,
                show_segments(seen("F", 1, lens_at((Point3){0}, 0.5, true), 9, STATUS_OK)).text,
                "(0, 0, 0) to (2, 0, 0)");
}
