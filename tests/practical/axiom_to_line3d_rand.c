#include "support/turtle.h"

TestSuite(axiom_to_line3d_rand, .init = guard_begin, .fini = guard_end);

static const TurtleCase PLANT = {"F[+F[&G]F]>[-F^F]<F", .start = {1, 2, 3}, .left = 45,
                                 .right = 35,           .down = 40,         .up = 50,
                                 .roll_right = 70,      .roll_left = 110,   .init = 90};

static Lines3d draw(double randomness, uint64_t seed) {
    LSystem3d system = turtle_system(&PLANT);
    Lines3d lines = {0};
    calling("axiom_to_line3d_rand(\"%s\", (1, 2, 3), system, %g, %u, out)", PLANT.word, randomness,
            (unsigned)seed);
    expect_status(axiom_to_line3d_rand(PLANT.word, PLANT.start, &system, randomness, seed, &lines),
                  STATUS_OK);
    if (lines.count == 0)
        fail("Expected: some lines\nActual:   none");
    return lines;
}

Test(axiom_to_line3d_rand, equals_w11_with_no_randomness) {
    Lines3d exact = {0};
    expect_status(run_turtle(&PLANT, IN_SPACE, &exact), STATUS_OK);
    Lines3d actual = draw(0, 7);
    suspect(true, "Random even at 0. Scale every random change by `randomness`.");
    expect_lines(&actual, &exact, (LineSource){PLANT.word, false});
    lines3d_free(&exact);
    lines3d_free(&actual);
}

Test(axiom_to_line3d_rand, repeats_itself_with_the_same_seed) {
    Lines3d first = draw(0.3, 7), other = draw(0.3, 8), again = draw(0.3, 7);
    suspect(true, "The seed does not decide. Two calls with one seed differ. Start a new generator "
                  "from `seed` in each call, and use no other source of randomness.");
    expect_lines(&again, &first, (LineSource){PLANT.word, false});
    lines3d_free(&first);
    lines3d_free(&other);
    lines3d_free(&again);
}
