#include "support/turtle.h"
#include "support/words.h"

TestSuite(axiom_to_line3d_rand, .init = guard_begin, .fini = guard_end);

static const TurtleCase PLANT = {"F[+F[&G]F]>[-F^F]<F", .start = {1, 2, 3}, .left = 45,
                                 .right = 35,           .down = 40,         .up = 50,
                                 .roll_right = 70,      .roll_left = 110,   .init = 90};

static Lines3d draw(double randomness, uint64_t seed) {
    LSystem3d system = turtle_system(&PLANT);
    Lines3d lines = {0};
    calling("axiom_to_line3d_rand(\"%s\", (1, 2, 3), system, %g, %u, out)", PLANT.word, randomness,
            (unsigned)seed);
    char *word = repeated(PLANT.word, 1); /* on the heap, where a read beside it is noticed */
    Status status = axiom_to_line3d_rand(word, PLANT.start, &system, randomness, seed, &lines);
    free(word);
    expect_status(status, STATUS_OK);
    if (lines.count == 0)
        fail("Expected: some lines\nActual:   none");
    return lines;
}

Test(axiom_to_line3d_rand, equals_w11_with_no_randomness) {
    Lines3d exact = {0};
    expect_status(run_turtle(&PLANT, IN_SPACE, &exact), STATUS_OK);
    Lines3d actual = draw(0, 7);
    expect_lines(&actual, &exact, (LineSource){PLANT.word, false});
    lines3d_free(&exact);
    lines3d_free(&actual);
    LSystem3d system = turtle_system(&PLANT);
    calling("axiom_to_line3d_rand(\"[[[[[[F]]]]]]\", ...)");
    expect_status(axiom_to_line3d_rand("[[[[[[F]]]]]]", PLANT.start, &system, 0, 7, &actual),
                  STATUS_OK);
    lines3d_free(&actual);
}

Test(axiom_to_line3d_rand, repeats_itself_with_the_same_seed) {
    Lines3d first = draw(0.3, 7), other = draw(0.3, 8), again = draw(0.3, 7);
    expect_lines(&again, &first, (LineSource){PLANT.word, false});
    lines3d_free(&first);
    lines3d_free(&other);
    lines3d_free(&again);
}

static bool differ(const Lines3d *a, const Lines3d *b) {
    bool different = a->count != b->count;
    for (size_t i = 0; i < a->count && !different; i++)
        different = !near_point(a->items[i].to, b->items[i].to);
    return different;
}

Test(axiom_to_line3d_rand, varies) {
    Lines3d exact = draw(0, 7), first = draw(0.3, 7);
    if (!differ(&first, &exact))
        fail("Expected: lines that vary\nActual:   the same as with a randomness of 0");
    lines3d_free(&exact);
    lines3d_free(&first);
}
