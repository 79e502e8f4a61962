#include "practical.h"

Vector mult_mat_vector(Matrix m, Vector v) {
    if (m.cols != v.size)
        return (Vector){0};
    Vector product = {.size = m.rows};
    for (size_t row = 0; row < m.rows; row++)
        for (size_t k = 0; k < m.cols; k++)
            product.at[row] += m.at[row][k] * v.at[k];
    return product;
}
