#include "lab/practical/practical.h"
#include "tests/harness/check.h"

TestSuite(mult_mat_vector, .init = guard_begin, .fini = guard_end);

static Vector multiply(Matrix m, Vector v) {
    calling("mult_mat_vector(%s, %s)", show_matrix(m).text, show_vector(v).text);
    return mult_mat_vector(m, v);
}

Test(mult_mat_vector, multiplies_a_square_matrix) {
    Vector actual = multiply((Matrix){2, 2, {{1, 2}, {3, 4}}}, (Vector){2, {5, 6}});
    suspect(near_vector(actual, (Vector){2, {23, 34}}),
            "A transposed matrix. The first index is the row: entry i of the result comes from "
            "m.at[i][0], m.at[i][1] and so on.");
    suspect(near_vector(actual, (Vector){2, {12, 24}}),
            "The products are not added up. Only the last of each row is left: use +=.");
    suspect(near_vector(actual, (Vector){2, {17, 56}}),
            "The sum is not reset. Each row starts from 0.");
    expect_vector(actual, (Vector){2, {17, 39}});
}

Test(mult_mat_vector, multiplies_any_shape) {
    Vector actual = multiply((Matrix){2, 3, {{1, 2, 3}, {-1, 0, 2}}}, (Vector){3, {-1, 1, 2}});
    suspect(actual.size != 2, "Rows and columns mixed up. v must be as long as a row (m.cols), and "
                              "the result has one entry for each row (m.rows).");
    expect_vector(actual, (Vector){2, {7, 5}});
    /* The 9s lie outside the shapes. They must not get into the result. */
    actual = multiply((Matrix){3, 1, {{1, 9}, {2, 9}, {3, 9}}}, (Vector){1, {2, 9}});
    suspect(near(actual.at[0], 83), "Reading outside the shape. Loop up to m.rows and m.cols, not "
                                    "MAX_DIM: the other entries may hold anything.");
    expect_vector(actual, (Vector){3, {2, 4, 6}});
}

Test(mult_mat_vector, keeps_fractions_up_to_the_largest_size) {
    Vector actual = multiply((Matrix){1, 2, {{0.5, 0.1}}}, (Vector){2, {1, 3}});
    suspect(actual.at[0] == 0, "The fraction is lost. Add up in a double, not an int.");
    expect_vector(actual, (Vector){1, {0.8}});
    expect_vector(
        multiply((Matrix){4, 4, {{1, 0, 0, 2}, {0, 3, 1, 0}, {-1, 0, 0, 1}, {1, 1, 1, 1}}},
                 (Vector){4, {0.1, 0.2, 0.3, 0.4}}),
        (Vector){4, {0.9, 0.9, 0.3, 1}});
}

Test(mult_mat_vector, refuses_shapes_that_do_not_fit) {
    const Matrix m = {2, 3, {{1, 2, 3}, {4, 5, 6}}};
    expect_vector(multiply(m, (Vector){3, {1, 0, 0}}), (Vector){2, {1, 4}});
    for (size_t size = 2; size <= 4; size += 2) {
        Vector actual = multiply(m, (Vector){size, {1, 1, 1, 1}});
        suspect(true,
                "Shapes are not checked. Unless m.cols equals v.size, return a Vector of size 0.");
        expect_vector(actual, (Vector){0});
    }
}
