#include "practical.h"

Matrix mult_mat(Matrix a, Matrix b) {
    Matrix result;
    result.rows = a.cols == b.rows ? a.rows : 0;
    result.cols = a.cols == b.rows ? b.cols : 0;
    for (size_t j = 0; j < result.cols; j++) {
        Vector column =
            mult_mat_vector(a, (Vector){b.rows, {b.at[0][j], b.at[1][j], b.at[2][j], b.at[3][j]}});
        for (size_t i = 0; i < result.rows; i++)
            result.at[i][j] = column.at[i];
    }
    return result;
}
