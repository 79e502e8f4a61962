#include "support/solid.h"

#include "tests/harness/check_turtle.h"

TestSuite(lattice, .init = guard_begin, .fini = guard_end);

static void expect_turn(Point3 direction, unsigned char symbol, Point3 expected) {
    calling("lattice_turn(%s, '%c')", show_point(direction).text, symbol);
    expect_point(NULL, lattice_turn(direction, symbol), expected);
}

Test(lattice, steps_round_the_compass) {
    const Point3 ring[] = {{1, 1, 0},  {1, 1, -1}, {0, 1, -1}, {-1, 1, -1},
                           {-1, 1, 0}, {-1, 1, 1}, {0, 1, 1},  {1, 1, 1}};
    for (size_t i = 0; i < 8; i++) {
        expect_turn(ring[i], '+', ring[(i + 1) % 8]);
        expect_turn(ring[(i + 1) % 8], '-', ring[i]);
    }
    expect_turn((Point3){0, 1, 0}, '+', ring[0]);
    expect_turn((Point3){0, -1, 0}, '-', (Point3){-1, -1, 0});
}

Test(lattice, raises_and_lowers) {
    expect_turn((Point3){1, 0, 1}, '*', (Point3){1, 1, 1});
    expect_turn((Point3){1, 0, 1}, '/', (Point3){1, -1, 1});
    expect_turn((Point3){1, 1, 1}, '*', (Point3){1, 1, 1});
    expect_turn((Point3){1, -1, 1}, '/', (Point3){1, -1, 1});
    expect_turn((Point3){0, 1, 0}, '/', (Point3){1, 0, 0});
    expect_turn((Point3){0, 1, 0}, '&', (Point3){0, 1, 0});
    expect_turn((Point3){0, -1, 0}, '*', (Point3){1, 0, 0});
}

static const TurtleUnderTest TURTLE = {"lattice_walk",
                                       lattice_walk,
                                       {.step = 2,
                                        .width = 1,
                                        .narrowing = 0.5,
                                        .draws = {['F'] = true},
                                        .is_leaf = {['L'] = true},
                                        .angle = {['&'] = 90}}};

static const Drawing *walk(const char *text, Status expected) {
    Drawing *out = drawing_of(NULL, 0);
    calling("lattice_walk(%s, settings with step 2, out)", text);
    expect_status(walk_traced(&TURTLE, text, out), expected);
    return out;
}

Test(lattice, walks) {
    expect_text(NULL, show_segments(walk("+F", STATUS_OK)).text, "(0, 0, 0) to (2, 2, 0)");
    expect_text(NULL, show_segments(walk("f-F", STATUS_OK)).text, "(0, 2, 0) to (-2, 4, 0)");
    expect_count("The number of leaves:", walk("L", STATUS_OK)->leaf_count, 1);
    expect_field(walk("F'F", STATUS_OK), "colour", "0 1");
    const Drawing *drawing = walk("F[+!F/F(1)]&|F", STATUS_OK);
    expect_text(NULL, show_segments(drawing).text,
                "(0, 0, 0) to (0, 2, 0); (0, 2, 0) to (2, 4, 0); (2, 4, 0) to (3, 4, 0); (0, 2, 0) "
                "to (0, 4, 0)");
    expect_field(drawing, "depth", "0 1 1 0");
    expect_field(drawing, "width", "1 0.5 0.5 1");
    expect_field(drawing, "parent", "NONE 0 1 0");
    walk("F]", STATUS_UNBALANCED);
    walk("[F", STATUS_UNBALANCED);
    walk("]F[", STATUS_UNBALANCED);
}

Test(lattice, takes_deep_and_long_words) {
    expect_turtle_without_limits(&TURTLE);
}

Test(lattice, copes_when_memory_runs_out) {
    expect_turtle_coping(&TURTLE, "[F]L", 2);
}
