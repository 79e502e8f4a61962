#include "support/turtle.h"

TestSuite(axiom_to_line2d, .init = guard_begin, .fini = guard_end);

Test(axiom_to_line2d, draws_straight_lines) {
    expect_straight_lines(FLAT);
}

Test(axiom_to_line2d, turns_left_and_right) {
    expect_left_and_right(FLAT);
}

Test(axiom_to_line2d, has_an_angle_for_each_side) {
    expect_turtle(&(TurtleCase){"-F", .left = 90, .right = 30, .count = 1,
                                .lines = {{{0, 0, 0}, {0.86602540378, -0.5, 0}, 0}},
                                .wrong = {{ONE_ANGLE, {0, -1, 0}}}},
                  FLAT);
    expect_turtle(&(TurtleCase){"+F", .left = 22.5, .right = 90, .count = 1,
                                .lines = {{{0, 0, 0}, {0.92387953251, 0.38268343237, 0}, 0}},
                                .wrong = {{ONE_ANGLE, {0, 1, 0}}}},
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

Test(axiom_to_line2d, nests_a_thousand_levels) {
    expect_deep_nesting(FLAT);
}

Test(axiom_to_line2d, reports_running_out_of_memory) {
    expect_full_list(FLAT);
}
