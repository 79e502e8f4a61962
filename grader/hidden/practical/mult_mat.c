#include "support/numbers.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(mult_mat);

static void agrees(Draw *draw, const void *recipe) {
    Matrix a, b;
    draw_factors(draw, recipe, false, &a, &b);
    calling("mult_mat(%s, %s)", show_matrix(a).text, show_matrix(b).text);
    expect_matrix(mult_mat(a, b), solution_mult_mat(a, b));
}

Test(hidden, multiplies_square_matrices) {
    for_all(agrees, &(MatrixRecipe){2, 2, .square = true}, MANY_CASES);
}

Test(hidden, multiplies_any_shapes) {
    for_all(agrees, &(MatrixRecipe){1, 3, .littered = true}, MANY_CASES);
}

Test(hidden, keeps_fractions_up_to_the_largest_size) {
    for_all(agrees, &(MatrixRecipe){1, MAX_DIM, .square = true, .fractions = true}, MANY_CASES);
}

Test(hidden, refuses_shapes_that_do_not_fit) {
    for_all(agrees, &(MatrixRecipe){1, 2, .misfit = true}, MANY_CASES);
}
