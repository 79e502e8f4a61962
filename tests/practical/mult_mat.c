#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(mult_mat, .init = guard_begin, .fini = guard_end);

static Matrix multiply(Matrix a, Matrix b) {
    calling("mult_mat(%s, %s)", show_matrix(a).text, show_matrix(b).text);
    Matrix product = mult_mat(a, b);
    bool has_shape = product.rows - 1 < MAX_DIM && product.cols - 1 < MAX_DIM;
    suspect(a.cols == b.rows && has_shape && (product.rows != a.rows || product.cols != b.cols),
            "The result has the wrong shape. It is a.rows x b.cols.");
    return product;
}

Test(mult_mat, multiplies_square_matrices) {
    expect_matrix(multiply((Matrix){2, 2, {{1, 2}, {3, 4}}}, (Matrix){2, 2, {{5, 6}, {7, 8}}}),
                  (Matrix){2, 2, {{19, 22}, {43, 50}}});
    expect_matrix(multiply((Matrix){2, 2, {{1, 2}, {-1, 0}}}, (Matrix){2, 2, {{-1, 1}, {0, 1}}}),
                  (Matrix){2, 2, {{-1, 3}, {1, -1}}});
    expect_matrix(multiply((Matrix){2, 2, {{2, 3}, {5, 1}}}, (Matrix){2, 2, {{1, 4}, {-2, 3}}}),
                  (Matrix){2, 2, {{-4, 17}, {3, 23}}});
}

Test(mult_mat, multiplies_any_shapes) {
    expect_matrix(multiply((Matrix){2, 3, {{1, 2, 3}, {4, 5, 6}}}, (Matrix){3, 1, {{1}, {0}, {2}}}),
                  (Matrix){2, 1, {{7}, {16}}});
    /* The 9s lie outside the shapes. They must not get into the result. */
    expect_matrix(
        multiply((Matrix){2, 1, {{1, 9}, {2, 9}}}, (Matrix){1, 3, {{3, 4, 5}, {9, 9, 9}}}),
        (Matrix){2, 3, {{3, 4, 5}, {6, 8, 10}}});
    expect_matrix(
        multiply((Matrix){1, 2, {{1, 2, 9}}}, (Matrix){2, 3, {{1, 2, 3}, {4, 5, 6}, {9, 9, 9}}}),
        (Matrix){1, 3, {{9, 12, 15}}});
}

Test(mult_mat, keeps_fractions_up_to_the_largest_size) {
    expect_matrix(multiply((Matrix){1, 1, {{0.3}}}, (Matrix){1, 1, {{0.7}}}),
                  (Matrix){1, 1, {{0.21}}});
    const Matrix shift = {4, 4, {{0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}, {0.1, 0, 0, 0}}};
    expect_matrix(multiply(shift, shift),
                  (Matrix){4, 4, {{0, 0, 1, 0}, {0, 0, 0, 1}, {0.1, 0, 0, 0}, {0, 0.1, 0, 0}}});
}

Test(mult_mat, refuses_shapes_that_do_not_fit) {
    const Matrix wide = {1, 2, {{1, 2}}}, tall = {2, 1, {{3}, {4}}}, one = {1, 1, {{5}}};
    expect_matrix(multiply(wide, tall), (Matrix){1, 1, {{11}}});
    expect_matrix(multiply(wide, wide), (Matrix){0});
    expect_matrix(multiply(tall, tall), (Matrix){0});
    expect_matrix(multiply(wide, one), (Matrix){0});
    expect_matrix(multiply(one, tall), (Matrix){0});
}
