#include "support/numbers.h"

TestSuite(hidden, .init = guard_begin, .fini = guard_end);
SOLUTION(mult_mat_vector);

static void agrees(Draw *draw, const void *recipe) {
    Matrix m, column;
    draw_factors(draw, recipe, true, &m, &column);
    Vector v = {.size = column.rows};
    for (size_t i = 0; i < MAX_DIM; i++)
        v.at[i] = column.at[i][0];
    calling("mult_mat_vector(%s, %s)", show_matrix(m).text, show_vector(v).text);
    expect_vector(mult_mat_vector(m, v), solution_mult_mat_vector(m, v));
}

Test(hidden, multiplies_a_square_matrix) {
    for_all(agrees, &(MatrixRecipe){2, 2, .square = true}, MANY_CASES);
}

Test(hidden, multiplies_any_shape) {
    for_all(agrees, &(MatrixRecipe){1, 3, .littered = true}, MANY_CASES);
}

Test(hidden, keeps_fractions_up_to_the_largest_size) {
    for_all(agrees, &(MatrixRecipe){1, MAX_DIM, .square = true, .fractions = true}, MANY_CASES);
}

Test(hidden, refuses_shapes_that_do_not_fit) {
    for_all(agrees, &(MatrixRecipe){1, 3, .misfit = true}, MANY_CASES);
}
