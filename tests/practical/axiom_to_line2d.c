#include "support/turtle.h"

TestSuite(axiom_to_line2d, .init = guard_begin, .fini = guard_end);

Test(axiom_to_line2d, draws_straight_lines) {
    expect_straight_lines(FLAT);
}

Test(axiom_to_line2d, turns_left_and_right) {
    expect_left_and_right(FLAT);
}

Test(axiom_to_line2d, has_an_angle_for_each_side) {
    const struct {
        const char *word;
        double left, right;
        Point3 end;
    } cases[] = {{"-F", 90, 30, {0.86602540378, -0.5, 0}},
                 {"+F", 22.5, 90, {0.92387953251, 0.38268343237, 0}},
                 {"-F", 10, 60, {0.5, -0.86602540378, 0}},
                 {"+F", 60, 10, {0.5, 0.86602540378, 0}},
                 {"+F", 25.7, 10, {0.90107702132, 0.43365908459, 0}},
                 {"-F", 10, 25.7, {0.90107702132, -0.43365908459, 0}}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_turtle(&(TurtleCase){cases[i].word, .left = cases[i].left, .right = cases[i].right,
                                    .count = 1, .lines = {{{0, 0, 0}, cases[i].end, 0}}},
                      FLAT);
}

Test(axiom_to_line2d, returns_from_a_branch) {
    expect_brackets(FLAT);
}

Test(axiom_to_line2d, returns_from_nested_branches) {
    expect_nested_brackets(FLAT);
}

Test(axiom_to_line2d, ignores_other_symbols) {
    expect_ignored("XFAf &^<|\xe9"
                   "F",
                   FLAT);
}

Test(axiom_to_line2d, draws_a_small_plant) {
    expect_turtle(
        &(TurtleCase){"FF[+F[+G][-G]F][-F[+G]F]FF", .start = {1, 2, 0}, .left = 30, .right = 30,
                      .init = 90, .distance = 2, .count = 11,
                      .lines = {{{1, 2, 0}, {1, 4, 0}, 0},
                                {{1, 4, 0}, {1, 6, 0}, 0},
                                {{1, 6, 0}, {0, 7.73205080757, 0}, 1},
                                {{0, 7.73205080757, 0}, {-1.73205080757, 8.73205080757, 0}, 2},
                                {{0, 7.73205080757, 0}, {0, 9.73205080757, 0}, 2},
                                {{0, 7.73205080757, 0}, {-1, 9.46410161514, 0}, 1},
                                {{1, 6, 0}, {2, 7.73205080757, 0}, 1},
                                {{2, 7.73205080757, 0}, {2, 9.73205080757, 0}, 2},
                                {{2, 7.73205080757, 0}, {3, 9.46410161514, 0}, 1},
                                {{1, 6, 0}, {1, 8, 0}, 0},
                                {{1, 8, 0}, {1, 10, 0}, 0}}},
        FLAT);
}

Test(axiom_to_line2d, reports_unbalanced_brackets) {
    expect_unbalanced(FLAT);
}

Test(axiom_to_line2d, takes_deep_and_long_words) {
    expect_deep_and_long_words(FLAT);
}

Test(axiom_to_line2d, reports_running_out_of_memory) {
    expect_memory_to_run_out(FLAT);
}
