#include "support/turtle.h"

TestSuite(axiom_to_line3d, .init = guard_begin, .fini = guard_end);

/* A word that draws one line from the origin, with all angles at 90 degrees. */
static TurtleCase one_line(const char *word, Point3 end) {
    return (TurtleCase){word,
                        .left = 90,
                        .right = 90,
                        .down = 90,
                        .up = 90,
                        .roll_right = 90,
                        .roll_left = 90,
                        .count = 1,
                        .lines = {{{0, 0, 0}, end, 0}}};
}

static void expect_one_line(const char *word, Point3 end) {
    TurtleCase test = one_line(word, end);
    expect_turtle(&test, IN_SPACE);
}

Test(axiom_to_line3d, draws_straight_lines) {
    expect_straight_lines(IN_SPACE);
    expect_turtle(
        &(TurtleCase){"F", .start = {1, 2, 3}, .count = 1, .lines = {{{1, 2, 3}, {2, 2, 3}, 0}}},
        IN_SPACE);
    expect_turtle(
        &(TurtleCase){"G", .start = {0, 0, -4}, .count = 1, .lines = {{{0, 0, -4}, {1, 0, -4}, 0}}},
        IN_SPACE);
}

Test(axiom_to_line3d, turns_left_and_right) {
    expect_left_and_right(IN_SPACE);
}

Test(axiom_to_line3d, pitches_down_and_up) {
    expect_one_line("&F", (Point3){0, 0, -1});
    expect_one_line("^F", (Point3){0, 0, 1});
    expect_one_line("&&&F", (Point3){0, 0, 1});
    expect_one_line("&^F", (Point3){1, 0, 0});
}

Test(axiom_to_line3d, turns_about_its_own_axes) {
    expect_one_line("+&F", (Point3){0, 0, -1});
    expect_one_line("&+F", (Point3){0, 1, 0});
    expect_one_line("-^F", (Point3){0, 0, 1});
    expect_one_line("^-F", (Point3){0, -1, 0});
}

/* A roll alone changes no heading. It shows in the turn that follows. */
Test(axiom_to_line3d, rolls_right_and_left) {
    expect_one_line(">F", (Point3){1, 0, 0});
    expect_one_line(">+F", (Point3){0, 0, 1});
    expect_one_line("<+F", (Point3){0, 0, -1});
}

/* Each case has one angle of its own. With another angle in its place it ends elsewhere. */
static void expect_own_angles(double degrees, double c, double s) {
    const struct {
        const char *word;
        Point3 end;
    } cases[] = {{"+F", {c, s, 0}}, {"-F", {c, -s, 0}}, {"&F", {c, 0, -s}},
                 {"^F", {c, 0, s}}, {">+F", {0, c, s}}, {"<+F", {0, c, -s}}};
    for (size_t i = 0; i < 6; i++) {
        TurtleCase test = one_line(cases[i].word, cases[i].end);
        double *angles[] = {&test.left, &test.right,      &test.down,
                            &test.up,   &test.roll_right, &test.roll_left};
        *angles[i] = degrees;
        expect_turtle(&test, IN_SPACE);
    }
}

Test(axiom_to_line3d, has_six_angles) {
    expect_own_angles(30, 0.86602540378, 0.5);
    expect_own_angles(60, 0.5, 0.86602540378);
    expect_own_angles(25.7, 0.90107702132, 0.43365908459);
}

Test(axiom_to_line3d, returns_from_branches_and_records_depth) {
    expect_brackets(IN_SPACE);
    expect_nested_brackets(IN_SPACE);
}

Test(axiom_to_line3d, ignores_other_symbols) {
    expect_ignored("XFAf /|$!\xe9"
                   "F",
                   IN_SPACE);
}

Test(axiom_to_line3d, draws_a_small_plant) {
    expect_turtle(
        &(TurtleCase){
            "F[&F[+G]F]>[&F[-G]]<<[^F]F", .start = {1, 2, 3}, .left = 45, .right = 35, .down = 40,
            .up = 50, .roll_right = 70, .roll_left = 110, .init = 90, .distance = 2, .count = 8,
            .lines = {{{1, 2, 3}, {1, 4, 3}, 0},
                      {{1, 4, 3}, {1, 5.53208888624, 1.71442478063}, 1},
                      {{1, 5.53208888624, 1.71442478063},
                       {-0.41421356237, 6.61543932708, 0.80538582528},
                       2},
                      {{1, 5.53208888624, 1.71442478063}, {1, 7.06417777248, 0.42884956125}, 1},
                      {{1, 4, 3}, {-0.20804554711, 5.53208888624, 2.56030737921}, 1},
                      {{-0.20804554711, 5.53208888624, 2.56030737921},
                       {-0.80526913668, 6.78710262943, 1.12216118065},
                       2},
                      {{1, 4, 3}, {0.23395555688, 5.28557521937, 1.67317210366}, 1},
                      {{1, 4, 3}, {1, 6, 3}, 0}}},
        IN_SPACE);
}

Test(axiom_to_line3d, reports_unbalanced_brackets) {
    expect_unbalanced(IN_SPACE);
}

Test(axiom_to_line3d, takes_deep_and_long_words) {
    expect_deep_and_long_words(IN_SPACE);
}

Test(axiom_to_line3d, reports_running_out_of_memory) {
    expect_memory_to_run_out(IN_SPACE);
}
