#include "support/solid.h"

TestSuite(lattice, .init = guard_begin, .fini = guard_end);

static void expect_turn(Point3 direction, unsigned char symbol, Point3 expected,
                        const char *mistake) {
    calling("lattice_turn(%s, '%c')", show_point(direction).text, symbol);
    Point3 actual = lattice_turn(direction, symbol);
    suspect(true, mistake);
    expect_point(NULL, actual, expected);
}

Test(lattice, steps_round_the_compass) {
    const Point3 ring[] = {{1, 1, 0},  {1, 1, -1}, {0, 1, -1}, {-1, 1, -1},
                           {-1, 1, 0}, {-1, 1, 1}, {0, 1, 1},  {1, 1, 1}};
    for (size_t i = 0; i < 8; i++) {
        const char *mistake =
            i == 7 ? "The ring does not close. In C, -1 % 8 is -1: add 7 instead of taking 1 away."
                   : NULL;
        expect_turn(ring[i], '+', ring[(i + 1) % 8], NULL);
        expect_turn(ring[(i + 1) % 8], '-', ring[i], mistake);
    }
    expect_turn((Point3){0, 1, 0}, '+', ring[0],
                "Straight up is forgotten. It is not on the ring, so it needs a case of its own.");
    expect_turn((Point3){0, -1, 0}, '-', (Point3){-1, -1, 0}, NULL);
}

Test(lattice, raises_and_lowers) {
    expect_turn((Point3){1, 0, 1}, '*', (Point3){1, 1, 1}, NULL);
    expect_turn((Point3){1, 0, 1}, '/', (Point3){1, -1, 1}, NULL);
    expect_turn((Point3){1, 1, 1}, '*', (Point3){1, 1, 1},
                "Off the lattice. y stops at 1 and at -1.");
    expect_turn((Point3){1, -1, 1}, '/', (Point3){1, -1, 1},
                "Off the lattice. y stops at 1 and at -1.");
    expect_turn((Point3){0, 1, 0}, '/', (Point3){1, 0, 0},
                "No direction at all. (0, 0, 0) becomes (1, 0, 0).");
    expect_turn((Point3){0, 1, 0}, '&', (Point3){0, 1, 0}, NULL);
}

static const Drawing *walk(const char *text, Status expected) {
    const TurtleSettings settings = {
        .step = 2, .width = 1, .narrowing = 0.5, .draws = {['F'] = true}, .angle = {['&'] = 90}};
    Drawing *out = drawing_of(NULL, 0);
    calling("lattice_walk(%s, settings with step 2, out)", text);
    expect_status(lattice_walk(word_from(text), &settings, out), expected);
    return out;
}

Test(lattice, walks) {
    const Drawing *drawing = walk("F[+!F/F(1)]&|F", STATUS_OK);
    suspect(drawing->segment_count > 1 && fabs(drawing->segments[1].to.x - 1.414) < 0.01,
            "The direction is normalised. On the lattice a diagonal step is longer.");
    expect_text(NULL, show_segments(drawing).text,
                "(0, 0, 0) to (0, 2, 0); (0, 2, 0) to (2, 4, 0); (2, 4, 0) to (3, 4, 0); (0, 2, 0) "
                "to (0, 4, 0)");
    expect_field(drawing, "depth", "0 1 1 0");
    expect_field(drawing, "width", "1 0.5 0.5 1");
    expect_field(drawing, "parent", "NONE 0 1 0");
    walk("F]", STATUS_UNBALANCED);
    walk("[F", STATUS_UNBALANCED);
}
