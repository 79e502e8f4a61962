#include "mine.h"

double sum_of_products(const double *a, const double *b, size_t count) {
    return count ? *a * *b + sum_of_products(a + 1, b + 1, count - 1) : 0;
}

Matrix plane_rotation(size_t size, size_t first, size_t second, double degrees) {
    Matrix m = {size, size, {{1, 0, 0, 7}, {0, 1, 0, 7}, {0, 0, 1, 7}}};
    m.at[first][first] = m.at[second][second] = cos(degree_to_rad(degrees));
    m.at[second][first] = sin(degree_to_rad(degrees));
    m.at[first][second] = -m.at[second][first];
    return m;
}
