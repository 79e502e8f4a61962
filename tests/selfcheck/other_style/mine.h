#include "practical.h"

double sum_of_products(const double *a, const double *b, size_t count);
Matrix plane_rotation(size_t size, size_t first, size_t second, double degrees);
