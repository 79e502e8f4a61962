#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(mult_mat_vector, .init = guard_begin, .fini = guard_end);

static Vector multiply(Matrix m, Vector v) {
    calling("mult_mat_vector(%s, %s)", show_matrix(m).text, show_vector(v).text);
    Vector product = mult_mat_vector(m, v);
    suspect(m.cols == v.size && product.size == v.size && v.size != m.rows,
            "The result has the size of v. It must have one entry for each row: m.rows.");
    return product;
}

Test(mult_mat_vector, multiplies_a_square_matrix) {
    expect_vector(multiply((Matrix){2, 2, {{1, 2}, {3, 4}}}, (Vector){2, {5, 6}}),
                  (Vector){2, {17, 39}});
    expect_vector(multiply((Matrix){2, 2, {{2, -1}, {5, 3}}}, (Vector){2, {4, 1}}),
                  (Vector){2, {7, 23}});
    expect_vector(
        multiply((Matrix){3, 3, {{1, 0, 2}, {3, 1, 0}, {0, 4, 1}}}, (Vector){3, {1, 2, 3}}),
        (Vector){3, {7, 5, 11}});
}

Test(mult_mat_vector, multiplies_any_shape) {
    expect_vector(multiply((Matrix){2, 3, {{1, 2, 3}, {-1, 0, 2}}}, (Vector){3, {-1, 1, 2}}),
                  (Vector){2, {7, 5}});
    /* The 9s lie outside the shapes. They must not get into the result. */
    expect_vector(multiply((Matrix){3, 1, {{1, 9}, {2, 9}, {3, 9}}}, (Vector){1, {2, 9}}),
                  (Vector){3, {2, 4, 6}});
    expect_vector(multiply((Matrix){1, 2, {{1, 2, 9}}}, (Vector){2, {3, 4, 9}}), (Vector){1, {11}});
    expect_vector(multiply((Matrix){3, 2, {{1, 2}, {3, 4}, {5, 6}}}, (Vector){2, {1, 1}}),
                  (Vector){3, {3, 7, 11}});
}

Test(mult_mat_vector, keeps_fractions_up_to_the_largest_size) {
    expect_vector(multiply((Matrix){1, 2, {{0.5, 0.1}}}, (Vector){2, {1, 3}}), (Vector){1, {0.8}});
    expect_vector(
        multiply((Matrix){4, 4, {{1, 0, 0, 2}, {0, 3, 1, 0}, {-1, 0, 0, 1}, {1, 1, 1, 1}}},
                 (Vector){4, {0.1, 0.2, 0.3, 0.4}}),
        (Vector){4, {0.9, 0.9, 0.3, 1}});
}

Test(mult_mat_vector, refuses_shapes_that_do_not_fit) {
    const Matrix m = {2, 3, {{1, 2, 3}, {4, 5, 6}}};
    expect_vector(multiply(m, (Vector){3, {1, 0, 0}}), (Vector){2, {1, 4}});
    expect_vector(multiply(m, (Vector){2, {1, 1, 1, 1}}), (Vector){0});
    expect_vector(multiply(m, (Vector){4, {1, 1, 1, 1}}), (Vector){0});
    expect_vector(multiply(m, (Vector){1, {1, 1, 1, 1}}), (Vector){0});
}
