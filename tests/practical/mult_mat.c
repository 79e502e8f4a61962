#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(mult_mat, .init = guard_begin, .fini = guard_end);

static Matrix multiply(Matrix a, Matrix b) {
    calling("mult_mat(%s, %s)", show_matrix(a).text, show_matrix(b).text);
    return mult_mat(a, b);
}

Test(mult_mat, multiplies_square_matrices) {
    const Matrix expected = {2, 2, {{19, 22}, {43, 50}}};
    Matrix actual = multiply((Matrix){2, 2, {{1, 2}, {3, 4}}}, (Matrix){2, 2, {{5, 6}, {7, 8}}});
    suspect(
        near_matrix(actual, (Matrix){2, 2, {{23, 34}, {31, 46}}}),
        "Multiplying on the wrong side. This is b times a. Take rows from a and columns from b.");
    suspect(near_matrix(actual, transposed(expected)) ||
                near_matrix(actual, (Matrix){2, 2, {{17, 23}, {39, 53}}}) ||
                near_matrix(actual, (Matrix){2, 2, {{26, 30}, {38, 44}}}),
            "A transposed matrix. The first index is the row: at[i][j] adds up a.at[i][k] * "
            "b.at[k][j].");
    suspect(
        near_matrix(actual, (Matrix){2, 2, {{5, 12}, {21, 32}}}),
        "Multiplying entry by entry. Each entry is a whole row of a times a whole column of b.");
    suspect(near_matrix(actual, (Matrix){2, 2, {{14, 16}, {28, 32}}}),
            "The products are not added up. Only the last of each sum is left: use +=.");
    expect_matrix(actual, expected);
    expect_matrix(multiply((Matrix){2, 2, {{1, 2}, {-1, 0}}}, (Matrix){2, 2, {{-1, 1}, {0, 1}}}),
                  (Matrix){2, 2, {{-1, 3}, {1, -1}}});
}

Test(mult_mat, multiplies_any_shapes) {
    Matrix actual =
        multiply((Matrix){2, 3, {{1, 2, 3}, {4, 5, 6}}}, (Matrix){3, 1, {{1}, {0}, {2}}});
    suspect(actual.rows < MAX_DIM,
            "Rows and columns mixed up. The result is a.rows x b.cols, and each "
            "sum has a.cols terms.");
    expect_matrix(actual, (Matrix){2, 1, {{7}, {16}}});
    /* The 9s lie outside the shapes. They must not get into the result. */
    actual = multiply((Matrix){2, 1, {{1, 9}, {2, 9}}}, (Matrix){1, 3, {{3, 4, 5}, {9, 9, 9}}});
    suspect(near(actual.at[0][0], 84), "Reading outside the shape. Each sum has a.cols terms: the "
                                       "other entries may hold anything.");
    expect_matrix(actual, (Matrix){2, 3, {{3, 4, 5}, {6, 8, 10}}});
}

Test(mult_mat, keeps_fractions_up_to_the_largest_size) {
    Matrix actual = multiply((Matrix){1, 1, {{0.3}}}, (Matrix){1, 1, {{0.7}}});
    suspect(actual.at[0][0] == 0, "The fraction is lost. Add up in a double, not an int.");
    expect_matrix(actual, (Matrix){1, 1, {{0.21}}});
    const Matrix shift = {4, 4, {{0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}, {0.1, 0, 0, 0}}};
    expect_matrix(multiply(shift, shift),
                  (Matrix){4, 4, {{0, 0, 1, 0}, {0, 0, 0, 1}, {0.1, 0, 0, 0}, {0, 0.1, 0, 0}}});
}

Test(mult_mat, refuses_shapes_that_do_not_fit) {
    const Matrix wide = {1, 2, {{1, 2}}}, tall = {2, 1, {{3}, {4}}};
    expect_matrix(multiply(wide, tall), (Matrix){1, 1, {{11}}});
    for (int i = 0; i < 2; i++) {
        Matrix actual = i ? multiply(tall, tall) : multiply(wide, wide);
        suspect(true,
                "Shapes are not checked. Unless a.cols equals b.rows, return a 0 x 0 Matrix.");
        expect_matrix(actual, (Matrix){0});
    }
}
