#include "support/walks.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
TestSuite(gallery, .init = guard_begin, .fini = guard_end);
SOLUTION(axiom_to_line2d);

static Status solve(const TurtleCase *test, Lines3d *out) {
    return run_flat_turtle(solution_axiom_to_line2d, test, out);
}

static const Walker WALKER = {FLAT, solve};

Test(hidden, draws_straight_lines) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "FG", .placed = true}, MANY_CASES);
}

Test(hidden, turns_left_and_right) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, .symbols = "F+-"}, MANY_CASES);
}

Test(hidden, has_an_angle_for_each_side) {
    for_all(walk_agrees,
            &(WalkRecipe){&WALKER, "+-", .one_turn = true, .one_line = true, .own_angles = true},
            MANY_CASES);
}

Test(hidden, returns_from_a_branch) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "F+", .depth = 1, .one_turn = true}, MANY_CASES);
}

Test(hidden, returns_from_nested_branches) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "F+-", .depth = 4}, MANY_CASES);
}

Test(hidden, ignores_other_symbols) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "F", .strangers = true}, MANY_CASES);
}

Test(hidden, draws_a_small_plant) {
    for_all(walk_agrees, &(WalkRecipe){&WALKER, "FG+-", .depth = 3, .placed = true}, MANY_CASES);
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

Test(gallery, a_fern) {
    attach_plant(&WALKER, &(Plant){"F-[[X]+X]+F[+FX]-X", "FF", 4, 22.5, 0});
}

Test(gallery, a_bush) {
    attach_plant(&WALKER, &(Plant){"F", "FF-[-F+F+F]+[+F-F-F]", 4, 22.5, 0});
}
