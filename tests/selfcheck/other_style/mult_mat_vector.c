#include "mine.h"

Vector mult_mat_vector(Matrix m, Vector v) {
    Vector result;
    result.size = m.cols == v.size ? m.rows : 0;
    for (size_t i = 0; i < result.size; i++)
        result.at[i] = sum_of_products(m.at[i], v.at, v.size);
    return result;
}
