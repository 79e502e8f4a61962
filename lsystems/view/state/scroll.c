#include "scroll.h"

#include <math.h>

void scroll_by_wheel(size_t *first, double amount, size_t count, size_t rows) {
    double most = count > rows ? (double)(count - rows) : 0, stride = (rows > 4 ? 2 : 1) * amount;
    *first =
        (size_t)fmax(0, fmin(most, (double)*first - (amount > 0 ? ceil(stride) : floor(stride))));
}

void scroll_to_row(size_t *first, size_t row, size_t count, size_t rows) {
    if (row < *first)
        *first = row;
    else if (rows > 0 && row >= *first + rows)
        *first = row + 1 - rows;
    scroll_by_wheel(first, 0, count, rows);
}
