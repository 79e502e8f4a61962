#include "support/turtle.h"

TestSuite(axiom_to_line3d, .init = guard_begin, .fini = guard_end);

static const char EXCHANGED[] =
    "R_L and R_H exchanged. & and ^ pitch, with r_l. > and < roll, with "
    "r_h. Some other sheets name the two the other way round.";
static const char WRONG_SIDE[] =
    "Multiplying on the wrong side. That turns about the world's axes. "
    "The turtle turns about its own: mult_mat(orientation, rotation).";
static const char PITCH_SIGN[] =
    "Up and down exchanged. & is r_l(down_angle), and ^ is r_l(-up_angle).";
static const char ROLL_SIGN[] =
    "The rolls are exchanged. > is r_h(roll_right_angle), and < is r_h(-roll_left_angle).";

/* A word that draws one line from the origin, with all angles at 90 degrees. */
static TurtleCase one_line(const char *word, Point3 end, WrongEnd first, WrongEnd second) {
    return (TurtleCase){word,
                        .left = 90,
                        .right = 90,
                        .down = 90,
                        .up = 90,
                        .roll_right = 90,
                        .roll_left = 90,
                        .count = 1,
                        .lines = {{{0, 0, 0}, end, 0}},
                        .wrong = {first, second}};
}

static void expect_one_line(const char *word, Point3 end, WrongEnd first, WrongEnd second) {
    TurtleCase test = one_line(word, end, first, second);
    expect_turtle(&test, IN_SPACE);
}

Test(axiom_to_line3d, draws_straight_lines) {
    expect_straight_lines(IN_SPACE);
    expect_turtle(
        &(TurtleCase){"F", .start = {1, 2, 3}, .count = 1, .lines = {{{1, 2, 3}, {2, 2, 3}, 0}}},
        IN_SPACE);
}

Test(axiom_to_line3d, turns_left_and_right) {
    expect_left_and_right(IN_SPACE);
}

Test(axiom_to_line3d, pitches_down_and_up) {
    expect_one_line("&F", (Point3){0, 0, -1}, (WrongEnd){EXCHANGED, {1, 0, 0}},
                    (WrongEnd){PITCH_SIGN, {0, 0, 1}});
    expect_one_line("^F", (Point3){0, 0, 1}, (WrongEnd){EXCHANGED, {1, 0, 0}},
                    (WrongEnd){PITCH_SIGN, {0, 0, -1}});
}

Test(axiom_to_line3d, turns_about_its_own_axes) {
    expect_one_line("+&F", (Point3){0, 0, -1}, (WrongEnd){WRONG_SIDE, {0, 1, 0}}, (WrongEnd){0});
    expect_one_line("&+F", (Point3){0, 1, 0}, (WrongEnd){WRONG_SIDE, {0, 0, -1}}, (WrongEnd){0});
}

/* A roll alone changes no heading. It shows in the turn that follows. */
Test(axiom_to_line3d, rolls_right_and_left) {
    expect_one_line(">F", (Point3){1, 0, 0}, (WrongEnd){EXCHANGED, {0, 0, -1}}, (WrongEnd){0});
    expect_one_line(">+F", (Point3){0, 0, 1}, (WrongEnd){ROLL_SIGN, {0, 0, -1}}, (WrongEnd){0});
    expect_one_line("<+F", (Point3){0, 0, -1}, (WrongEnd){ROLL_SIGN, {0, 0, 1}}, (WrongEnd){0});
}

/* Each case leaves one angle at 30 degrees. With another angle in its place it ends elsewhere. */
Test(axiom_to_line3d, has_six_angles) {
    const double c = 0.86602540378;
    const struct {
        const char *word;
        Point3 end, at_ninety;
    } cases[] = {{"+F", {c, 0.5, 0}, {0, 1, 0}},   {"-F", {c, -0.5, 0}, {0, -1, 0}},
                 {"&F", {c, 0, -0.5}, {0, 0, -1}}, {"^F", {c, 0, 0.5}, {0, 0, 1}},
                 {">+F", {0, c, 0.5}, {0, 0, 1}},  {"<+F", {0, c, -0.5}, {0, 0, -1}}};
    for (size_t i = 0; i < 6; i++) {
        TurtleCase test = one_line(cases[i].word, cases[i].end,
                                   (WrongEnd){ONE_ANGLE, cases[i].at_ninety}, (WrongEnd){0});
        double *angles[] = {&test.left, &test.right,      &test.down,
                            &test.up,   &test.roll_right, &test.roll_left};
        *angles[i] = 30;
        expect_turtle(&test, IN_SPACE);
    }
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

Test(axiom_to_line3d, nests_a_thousand_levels) {
    expect_deep_nesting(IN_SPACE);
}

Test(axiom_to_line3d, reports_running_out_of_memory) {
    expect_full_list(IN_SPACE);
}
