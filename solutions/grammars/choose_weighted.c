#include "grammars.h"

size_t choose_weighted(const double *weights, size_t count, Random *random) {
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += weights[i] > 0 ? weights[i] : 0;
    if (total == 0)
        return count;

    double target = random_unit(random) * total, sum = 0;
    size_t chosen = count;
    /* If rounding keeps the sum from passing the target, the last that has a weight is left. */
    for (size_t i = 0; i < count && !(sum > target); i++) {
        if (weights[i] > 0) {
            sum += weights[i];
            chosen = i;
        }
    }
    return chosen;
}
