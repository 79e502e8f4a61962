#include "support/walks.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
TestSuite(gallery, .init = guard_begin, .fini = guard_end);
SOLUTION(axiom_to_line3d);

static Status solve(const TurtleCase *test, Lines3d *out) {
    LSystem3d system = turtle_system(test);
    return solution_axiom_to_line3d(test->word, test->start, &system, out);
}

static const Walker WALKER = {IN_SPACE, solve};

Test(hidden, draws_straight_lines) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "FG", .placed = true}, MANY_CASES);
}

Test(hidden, turns_left_and_right) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, .symbols = "F+-"}, MANY_CASES);
}

Test(hidden, pitches_down_and_up) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "&^", .one_turn = true, .one_line = true},
            MANY_CASES);
}

Test(hidden, turns_about_its_own_axes) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "+&", .one_line = true}, MANY_CASES);
}

Test(hidden, rolls_right_and_left) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "+><", .one_line = true}, MANY_CASES);
}

Test(hidden, has_six_angles) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "+-&^><", .one_line = true, .own_angles = true},
            MANY_CASES);
}

Test(hidden, returns_from_branches_and_records_depth) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "F+-", .depth = 4}, MANY_CASES);
}

Test(hidden, ignores_other_symbols) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "F", .strangers = true}, MANY_CASES);
}

Test(hidden, draws_a_small_plant) {
    for_all(walk_agrees,
            &(WalkRecipe){&WALKER, "FG+-&^><", .depth = 3, .own_angles = true, .placed = true},
            MANY_CASES);
}

Test(hidden, reports_unbalanced_brackets) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, .symbols = "F[]"}, MANY_CASES);
}

Test(hidden, takes_deep_and_long_words) {
    guard_allow_long_run();
    for_all(nesting_agrees, &(WalkRecipe){&WALKER, "F", .depth = 1000}, FEW_CASES);
}

Test(hidden, reports_running_out_of_memory) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "F", .depth = 1, .cramped = true}, MANY_CASES);
}

Test(gallery, a_tree) {
    attach_plant(&WALKER, &(Plant){"F[&X]>[&X]>[&X]", "FG", 5, 27, 115});
}

Test(gallery, a_shrub) {
    attach_plant(&WALKER, &(Plant){"F[&+X]>F[^-X]<<<[&X]FX", "FG", 4, 30, 137});
}
