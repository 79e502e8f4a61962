#include "practical.h"

Matrix mult_mat(Matrix a, Matrix b) {
    if (a.cols != b.rows)
        return (Matrix){0};
    Matrix product = {.rows = a.rows, .cols = b.cols};
    for (size_t row = 0; row < a.rows; row++)
        for (size_t col = 0; col < b.cols; col++)
            for (size_t k = 0; k < a.cols; k++)
                product.at[row][col] += a.at[row][k] * b.at[k][col];
    return product;
}
